package org.selexor.cli.process;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Consumer;

/** The signals that ask a program to stop. */
public final class Signals {
    private Signals() {}

    /**
     * Passes each signal's name to the listener, instead of letting it end this program. The JDK supports
     * sun.misc.Signal, but the compiler's warning about it cannot be switched off, so it is reached by reflection.
     */
    public static void listen(Consumer<String> listener) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            for (String name : List.of("INT", "TERM", "HUP")) {

                Object proxy = Proxy.newProxyInstance(
                        Signals.class.getClassLoader(), new Class<?>[] {handler}, (self, method, arguments) -> {
                            listener.accept(name);
                            return null;
                        });
                signal.getMethod("handle", signal, handler)
                        .invoke(null, signal.getConstructor(String.class).newInstance(name), proxy);
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This Java has no sun.misc.Signal", e);
        }
    }

    /** The exit code that a shell reports for a program ended by this signal. */
    public static int exitCode(String name) {
        return 128 + (name.equals("HUP") ? 1 : name.equals("INT") ? 2 : 15);
    }
}
