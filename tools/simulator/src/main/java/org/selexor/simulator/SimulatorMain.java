package org.selexor.simulator;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.selexor.fleet.FleetFile;
import org.selexor.fleet.table.ReadOptions;
import org.selexor.model.http.BadInput;
import org.selexor.simulator.fleet.FleetGenerator;
import org.selexor.simulator.fleet.Network;
import org.selexor.simulator.testbed.Testbed;

/**
 * Starts the simulator from {@code name=value} arguments, then writes {@code simulator.json} into its data folder: the
 * users, and the settings that point SeleXor at it.
 */
public final class SimulatorMain {
    private SimulatorMain() {}

    public static void main(String[] arguments) throws IOException {
        try {
            start(Arrays.stream(arguments)
                    .map(argument -> argument.split("=", 2))
                    .collect(toMap(pair -> pair[0], pair -> pair.length > 1 ? pair[1] : "", (first, last) -> last)));
        } catch (IllegalArgumentException | BadInput | CompletionException e) {
            System.err.println("ERROR " + e.getMessage());
            System.exit(2);
        }
    }

    private static void start(Map<String, String> settings) throws IOException {
        Path data = Path.of(requireNonNullElse(settings.remove("data"), "."));
        int seed = take(settings, "seed", 1, Integer.MAX_VALUE);
        int nodes = take(settings, "nodes", 1000, FleetGenerator.MAX_NODES);
        var ports = new Simulator.Ports(
                take(settings, "http-port", 0, 65_535),
                take(settings, "central-port", 0, 65_535),
                take(settings, "central-v2-port", 0, 65_535),
                take(settings, "socks-port", 0, 65_535));
        int sick = take(settings, "sick-percent", 0, 100);
        int credits = take(settings, "credits", FleetGenerator.CREDITS, 1_000_000);
        String listen = settings.remove("listen");
        String fleetFile = settings.remove("fleet");
        ReadOptions reading = ReadOptions.takeFrom(settings);
        var behaviour = new SimulatorSettings();
        settings.forEach(behaviour::set);

        Files.createDirectories(data);
        var attributes = new HashMap<String, Map<String, String>>();
        Testbed testbed = fleetFile == null
                ? FleetGenerator.generate(seed, nodes, InstantSource.system())
                : FleetGenerator.from(
                        FleetFile.read(Path.of(fleetFile), reading), seed, InstantSource.system(), attributes);
        FleetGenerator.sicken(testbed, sick);
        testbed.users().stream()
                .filter(user -> !user.name().equals(FleetGenerator.OTHERS))
                .forEach(user -> testbed.put(user.withCredits(credits)));
        var simulator = new Simulator(testbed, behaviour, InstantSource.system(), data.resolve("ledger.jsonl"), ports);
        if (listen != null) {
            simulator.listenOn(listen);
        }
        List<Map<String, String>> users = testbed.users().stream()
                .filter(user -> !user.name().equals(FleetGenerator.OTHERS))
                .map(user -> Map.of("username", user.name(), "apiKey", user.apiKey()))
                .toList();
        var options = new VertxOptions()
                .setEventLoopPoolSize(1)
                .setBlockedThreadCheckInterval(60_000)
                .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false));
        Vertx.vertx(options)
                .deployVerticle(simulator)
                .toCompletionStage()
                .toCompletableFuture()
                .join();
        var forClients = new HashMap<>(clientSettings(testbed, simulator.ports()));
        forClients.put(
                "selexor.catalog.attributes-file",
                StateFile.replace(data.resolve("attributes.json"), attributes)
                        .toAbsolutePath()
                        .toString());
        forClients.put("selexor.gateway.operators", users.get(0).get("username"));
        StateFile.replace(data.resolve("simulator.json"), Map.of("users", users, "settings", forClients));
        System.out.println("Simulating " + testbed.nodes().size() + " nodes: " + simulator.ports());
    }

    private static Map<String, String> clientSettings(Testbed testbed, Simulator.Ports ports) {
        return Map.of(
                "selexor.clearinghouse.url",
                "http://127.0.0.1:" + ports.http() + "/xmlrpc/",
                "selexor.catalog.geoip-url",
                "http://127.0.0.1:" + ports.http() + "/geoip/",
                "selexor.catalog.advertise-servers",
                "127.0.0.1:" + ports.central() + ",127.0.0.1:" + ports.centralV2(),
                "selexor.catalog.node-proxy",
                "127.0.0.1:" + ports.socks(),
                "selexor.catalog.allowed-ranges",
                "127.0.0.0/8",
                "selexor.catalog.state-key",
                testbed.stateKey().toString(),
                "selexor.catalog.node-types.testbed.ranges",
                Network.TESTBED.range(),
                "selexor.catalog.node-types.university.ranges",
                Network.UNIVERSITY.range(),
                "selexor.catalog.node-types.home.ranges",
                Network.HOME.range());
    }

    private static int take(Map<String, String> settings, String name, int otherwise, int max) {
        String value = requireNonNullElse(settings.remove(name), String.valueOf(otherwise));
        if (!value.matches("\\d{1,10}") || Long.parseLong(value) > max) {
            throw new IllegalArgumentException(
                    "simulator." + name + ": \"" + value + "\" is not a whole number from 0 to " + max + ".");
        }
        return Integer.parseInt(value);
    }
}
