package org.selexor.cli.client;

/** Java 17 cannot close an HTTP client. At exit, the JVM would wait 0.3 s for its selector thread, which is in native code. */
public final class HttpClients {
    private HttpClients() {}

    /** Stops the selector thread of every client in this JVM. */
    public static void stopAll() {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().endsWith("-SelectorManager")) {
                thread.interrupt();
            }
        }
    }
}
