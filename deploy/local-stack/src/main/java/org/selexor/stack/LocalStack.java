package org.selexor.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** PostgreSQL, Kafka, the simulator and the four services, as child processes of this one. */
public final class LocalStack {
    private static final Duration STOP_LIMIT = Duration.ofMinutes(1);

    private final StackOptions options;
    private final DataFolder data;
    private final Consumer<String> progress;
    private final long startedAt = System.nanoTime();
    private final Instant begun = Instant.now();

    private LocalStack(StackOptions options, Consumer<String> progress) {
        this.options = options;
        this.data = new DataFolder(Path.of(options.data()));
        this.progress = progress;
    }

    /** Returns when a request can be served. The stack runs until this JVM exits, which stops it. */
    public static StackInfo up(StackOptions options, Consumer<String> progress) throws IOException {
        Installation.requireTheServices();
        try {
            return new LocalStack(options, progress).start();
        } catch (FileSystemException file) {
            throw file;
        } catch (IOException e) {
            throw new StackException(String.valueOf(e.getMessage()));
        }
    }

    /** Stops the stack in a folder, or what is left of it. Returns whether anything was running. */
    public static boolean down(DataFolder data) throws IOException {
        boolean wasUp = data.isInUse();
        if (wasUp) {
            Optional<ProcessHandle> owner =
                    Processes.of(data).started().stream().findFirst().flatMap(Processes.Started::find);
            owner.ifPresent(ProcessHandle::destroy);
            if (!Polling.until(STOP_LIMIT, () -> !data.isInUse())) {
                owner.ifPresent(process -> Processes.end(List.of(process)));
            }
        } else if (!Files.exists(data.root().resolve("run"))) {
            return false;
        }
        FileChannel lock =
                data.tryLock().orElseThrow(() -> new StackException("The stack in " + data.root() + " did not stop."));
        try (lock) {
            return Processes.endLeftovers(data) || wasUp;
        }
    }

    static StackException alreadyUp(DataFolder data) {
        return new StackException("A stack is already running in " + data.root()
                + ". Stop it with down, or choose another folder with --data.");
    }

    private StackInfo start() throws IOException {
        FileChannel lock = data.tryLock().orElseThrow(() -> alreadyUp(data));
        Processes.endLeftovers(data);
        var ports = new Ports();
        var services = new Services(options, ports, data);
        var supervisor = new Supervisor(data, progress);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(supervisor, lock)));

        progress.accept("Starting in " + data.root());
        Testbed.Starting simulator = Testbed.start(options, data, ports, supervisor);
        Kafka kafka = Kafka.start(options, data, ports, supervisor);
        Postgres postgres = Postgres.start(options, data, ports, supervisor);
        prepare(
                supervisor,
                "postgres",
                StackOptions.POSTGRES,
                () -> postgres.createDatabases(Services.DATABASES.values()));
        Testbed testbed = simulator.await();
        var settings = new HashMap<>(testbed.settings());
        settings.putAll(options.forServices());
        if (kafka.hasTopics()) {
            // The broker is up before the services first call it.
            services.start(postgres, kafka, settings, data, supervisor);
            supervisor.await("kafka", kafka::isListening);
            ready("kafka");
        } else {
            Duration patience =
                    Duration.ofSeconds(options.setting(StackOptions.KAFKA).isPresent() ? 20 : 3);
            prepare(supervisor, "kafka", StackOptions.KAFKA, () -> kafka.createTopics(options, patience));
            services.start(postgres, kafka, settings, data, supervisor);
        }
        for (String service : List.of(Services.GATEWAY, Services.REQUESTS, Services.CATALOG)) {
            await(service, services, supervisor);
        }
        if (data.isAPool()) {
            // The acquisition service is ready once it has read all that this pass published.
            supervisor.await(Services.CATALOG, () -> services.hasRefreshedSince(begun));
            services.checkInventory()
                    .ifPresent(problem -> progress.accept("Warning: the inventory stays as it was. " + problem));
        }
        await(Services.ACQUISITION, services, supervisor);
        Listener listener = options.listener();
        if (listener != null) {
            supervisor.await(Services.PUBLIC_GATEWAY, listener::isListening);
            ready(Services.PUBLIC_GATEWAY);
        }
        if (!data.isAPool()) {
            services.requireVessels();
        }
        if (options.setting(StackOptions.CLEARINGHOUSE).isPresent()) {
            data.markAsReal();
        }
        Function<Map<String, Long>, StackInfo> describe = pids -> new StackInfo(
                services.urls(Services.GATEWAY).get(0),
                services.urls(Services.GATEWAY),
                settings.get(StackOptions.CLEARINGHOUSE),
                kafka.servers(),
                testbed.users(),
                pids,
                listener == null ? null : listener.url());
        supervisor.keepRunning(describe);
        System.gc(); // Frees the memory used for unpacking: from here on this process only waits.
        return DataFolder.read(data.stackFile(), StackInfo.class).orElseThrow();
    }

    private void await(String service, Services services, Supervisor supervisor) throws IOException {
        for (Services.Replica replica : services.replicasOf(service)) {
            supervisor.await(replica.name(), () -> services.isReady(replica));
            ready(replica.name());
        }
    }

    @FunctionalInterface
    private interface Preparation {
        void run() throws IOException;
    }

    /**
     * Runs a set-up step. It is retried until an embedded server is up. On the user's own server it is tried once, and
     * the error is shown.
     */
    private void prepare(Supervisor supervisor, String name, String externalSetting, Preparation preparation)
            throws IOException {
        if (options.setting(externalSetting).isPresent()) {
            preparation.run();
        } else {
            supervisor.await(name, () -> {
                preparation.run();
                return true;
            });
        }
        ready(name);
    }

    private void ready(String name) {
        progress.accept(
                String.format(Locale.ROOT, "%6.1f s  %s is ready", (System.nanoTime() - startedAt) / 1e9, name));
    }

    private void stop(Supervisor supervisor, FileChannel lock) {
        try (lock) {
            supervisor.stop();
        } catch (IOException e) {
            progress.accept("Stopping failed: " + e.getMessage());
        }
    }
}
