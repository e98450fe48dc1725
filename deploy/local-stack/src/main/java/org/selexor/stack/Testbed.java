package org.selexor.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The machines that a stack works with: the users that it knows of, and the settings that point at it. */
record Testbed(List<StackInfo.User> users, Map<String, String> settings) {
    private static final String NAME = "simulator";

    @FunctionalInterface
    interface Starting {
        Testbed await() throws IOException;
    }

    static Starting start(StackOptions options, DataFolder data, Ports ports, Supervisor supervisor)
            throws IOException {
        Optional<Testbed> pool = Pool.settle(options, data);
        if (pool.isPresent()) {
            return pool::get;
        }
        boolean real = options.setting(StackOptions.CLEARINGHOUSE).isPresent();
        data.requireUsedFor(real);
        if (real) {
            return () -> new Testbed(List.of(), Map.of());
        }
        Path description = data.folder(NAME).resolve("simulator.json");
        Files.deleteIfExists(description);
        var arguments = new ArrayList<>(List.of("data=" + data.folder(NAME)));
        // The ports are fixed here so that they stay the same if it is started again.
        Stream.of("http", "central", "central-v2", "socks")
                .forEach(listener -> arguments.add(listener + "-port=" + ports.any()));
        SimulatedFleet.settle(options.forSimulator(), data).forEach((name, value) -> arguments.add(name + "=" + value));
        supervisor.start(
                NAME,
                JavaProgram.inLib(NAME, 1024, "org.selexor.simulator.SimulatorMain"),
                List.of(),
                arguments.toArray(String[]::new));
        return () -> {
            supervisor.await(NAME, () -> Files.exists(description));
            return DataFolder.read(description, Testbed.class).orElseThrow();
        };
    }
}
