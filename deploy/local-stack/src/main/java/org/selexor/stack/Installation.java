package org.selexor.stack;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The built programs: {@code lib/} with this code in it, and {@code services/} beside it. */
final class Installation {
    private Installation() {}

    private static Path home() {
        try {
            return Path.of(Installation.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolve("../..")
                    .normalize();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The client's own archive has this code too, but nothing to start. */
    static void requireTheServices() {
        if (!Files.isDirectory(home().resolve("services"))) {
            throw new StackException("This is only the client. Starting a stack needs the whole of SeleXor.");
        }
    }

    static Path clientArchive() {
        return home().resolve("selexor-client.tar.gz");
    }

    static Path service(String name) {
        return home().resolve("services").resolve(name).resolve("quarkus-run.jar");
    }

    /** A JVM that starts quickly and stays small, since seven of them share a machine. The optimising compiler is off: on two processors it takes more than it gives back for the first minutes of full load. */
    static List<String> java(int heapMegabytes, String... rest) {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms64m",
                "-XX:MetaspaceSize=160m",
                "-Xmx" + heapMegabytes + "m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:-UsePerfData",
                "-Dfile.encoding=UTF-8"));
        command.addAll(List.of(rest));
        return command;
    }

    static String classPath() {
        return home().resolve("lib") + "/*";
    }
}
