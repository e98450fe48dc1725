package org.selexor.stack;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One of the stack's programs that run in a JVM.
 *
 * @param jar changes with each build of the program
 * @param launch the arguments of {@code java} that name its class path and its main class
 */
record JavaProgram(String name, int heapMegabytes, Path jar, String classPath, List<String> launch) {
    static JavaProgram service(String name, int heapMegabytes) {
        Path jar = Installation.service(name);
        return new JavaProgram(name, heapMegabytes, jar, jar.toString(), List.of("-jar", jar.toString()));
    }

    /** A program in the installation's {@code lib/}. */
    static JavaProgram inLib(String name, int heapMegabytes, String mainClass) {
        String classPath = Installation.classPath();
        return new JavaProgram(
                name, heapMegabytes, Installation.ownJar(), classPath, List.of("-cp", classPath, mainClass));
    }

    /**
     * The command for a JVM that starts quickly and stays small, since seven of them share a machine. The optimising
     * compiler is off: on two processors it costs more than it saves during the first minutes of full load. Raising
     * the quick compiler's thresholds would save some memory, but slows the first requests.
     */
    List<String> command(List<String> options, String... arguments) {
        var command = new ArrayList<>(List.of(
                Installation.java(),
                "-Xms64m",
                "-XX:MetaspaceSize=160m",
                "-Xmx" + heapMegabytes + "m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:-UsePerfData",
                "-Dfile.encoding=UTF-8"));
        command.addAll(options);
        command.addAll(launch);
        command.addAll(List.of(arguments));
        return command;
    }
}
