package org.selexor.stack;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The built programs: {@code lib/} with this code in it, and {@code services/} beside it. */
final class Installation {
    private Installation() {}

    static Path ownJar() {
        try {
            return Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Path home() {
        return ownJar().resolve("../..").normalize();
    }

    /** Throws in a client-only installation, which has this code but no services to start. */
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

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    static String classPath() {
        return home().resolve("lib") + "/*";
    }
}
