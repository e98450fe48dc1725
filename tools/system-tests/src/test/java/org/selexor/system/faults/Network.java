package org.selexor.system.faults;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import org.selexor.stack.Ports;
import org.selexor.system.harness.Stack;
import org.selexor.system.harness.TcpProxy;

/** Proxies between a running stack's services and its PostgreSQL, Kafka and, if it has one, Clearinghouse. */
final class Network implements AutoCloseable {
    final Map<String, TcpProxy> proxies = new TreeMap<>();

    /** The supervisor starts a process again with its settings file as it is then. */
    Network(Stack stack) throws IOException {
        int listener = new Ports().any();
        Properties kafka = stack.settingsOf("kafka");
        proxies.put("kafka", new TcpProxy(listener));
        proxies.put(
                "postgres",
                new TcpProxy(portOf(stack.settingsOf("request-service").getProperty("selexor.database.url"))));
        if (stack.info().clearinghouse() != null) {
            proxies.put("clearinghouse", new TcpProxy(portOf(stack.info().clearinghouse())));
        }
        kafka.putAll(Map.of(
                "listeners", kafka.get("listeners") + ",PROXIED://127.0.0.1:" + listener,
                "advertised.listeners", "PLAINTEXT://" + stack.info().kafka() + ",PROXIED://" + addressOf("kafka"),
                "listener.security.protocol.map", "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,PROXIED:PLAINTEXT"));
        stack.saveSettings("kafka", kafka);

        List<String> services = servicesOf(stack);
        for (String service : services) {
            Properties settings = stack.settingsOf(service);
            Map.of(
                            "kafka.bootstrap.servers",
                            "kafka",
                            "selexor.database.url",
                            "postgres",
                            "selexor.clearinghouse.url",
                            "clearinghouse")
                    .forEach((setting, server) -> settings.computeIfPresent(
                            setting,
                            (key, direct) ->
                                    direct.toString().replaceFirst("127\\.0\\.0\\.1:\\d+", addressOf(server))));
            stack.saveSettings(service, settings);
        }
        stack.process("kafka").destroyForcibly();
        stack.restart(services.toArray(String[]::new));
    }

    static List<String> servicesOf(Stack stack) {
        return stack.info().pids().keySet().stream()
                .filter(name -> !Set.of("kafka", "postgres", "simulator").contains(name))
                .sorted()
                .toList();
    }

    private static int portOf(String url) {
        return URI.create(url).getPort();
    }

    private String addressOf(String server) {
        return "127.0.0.1:" + proxies.get(server).port();
    }

    @Override
    public void close() throws IOException {
        for (TcpProxy proxy : proxies.values()) {
            proxy.close();
        }
    }
}
