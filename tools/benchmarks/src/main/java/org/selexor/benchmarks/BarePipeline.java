package org.selexor.benchmarks;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * The floor: the Kafka hops and durable commits of a request, on the stack's own servers, with nothing between them.
 * Acquiring and releasing each take four hops with six commits. Beside them go a note of progress and an observation
 * for each of three vessels, both ways: two hops and a commit each.
 */
final class BarePipeline implements Pipeline {
    private static final int PARTITIONS = 6;
    private static final int THREADS = 3;
    private static final int USERS = 10;
    private static final String PADDING = " " + "x".repeat(2_000);
    private static final List<String> TOPICS =
            List.of("commands", "jobs", "results", "requests", "observations", "vessels");

    private final KafkaProducer<String, String> producer;
    private final Listeners listeners;
    private final Map<Integer, Trip> trips = new ConcurrentHashMap<>();

    BarePipeline(String kafka, Properties service) throws SQLException, ExecutionException, InterruptedException {
        try (Admin admin = Admin.create(Map.<String, Object>of("bootstrap.servers", kafka))) {
            admin.createTopics(TOPICS.stream()
                            .map(name -> new NewTopic(name, PARTITIONS, (short) 1))
                            .toList())
                    .all()
                    .get();
        }
        producer = new KafkaProducer<>(
                Map.<String, Object>of("bootstrap.servers", kafka, "acks", "all", "linger.ms", 0),
                new StringSerializer(),
                new StringSerializer());
        listeners = new Listeners(kafka);
        try (Connection connection = LoadedStack.connect(service);
                Statement statement = connection.createStatement()) {
            statement.execute("create table bare (id bigint generated always as identity primary key, value text)");
        }
        for (int thread = 0; thread < THREADS; thread++) {
            stage("commands", thread, service, (message, commit) -> {
                commit.run();
                send("jobs", message);
            });
            stage("jobs", thread, service, (message, commit) -> {
                commit.run();
                if (message.startsWith("acquire")) {
                    send("results", message.replace("acquire", "progress"));
                }
                IntStream.range(0, 3).forEach(step -> commit.run());
                IntStream.range(0, 3).forEach(vessel -> send("observations", message));
                send("results", message);
            });
            stage("results", thread, service, (message, commit) -> {
                commit.run();
                send("requests", message);
            });
            stage("observations", thread, service, (message, commit) -> {
                commit.run();
                send("vessels", message);
            });
        }
        listeners.listen("vessels", 0, 1, record -> {});
        listeners.listen("requests", 0, 1, record -> arrived(record.value().replace(PADDING, "")));
    }

    private void stage(String topic, int thread, Properties service, BiConsumer<String, Runnable> work)
            throws SQLException {
        PreparedStatement insert = LoadedStack.connect(service).prepareStatement("insert into bare (value) values (?)");
        listeners.listen(
                topic,
                thread,
                THREADS,
                record -> work.accept(record.value().replace(PADDING, ""), () -> {
                    try {
                        insert.setString(1, record.value());
                        insert.execute();
                    } catch (SQLException e) {
                        throw new IllegalStateException(e);
                    }
                }));
    }

    private static int numberOf(String message) {
        return Integer.parseInt(message.substring(message.indexOf(' ') + 1));
    }

    private void send(String topic, String message) {
        var unused = producer.send(new ProducerRecord<>(topic, "user" + numberOf(message) % USERS, message + PADDING));
    }

    private void arrived(String message) {
        if (message.startsWith("acquire")) {
            requireNonNull(trips.get(numberOf(message))).served().complete(null);
            send("commands", "release " + numberOf(message));
        } else if (message.startsWith("release")) {
            requireNonNull(trips.remove(numberOf(message))).ended().complete(null);
        }
    }

    @Override
    public Trip submit(int number) {
        var trip = new Trip();
        trips.put(number, trip);
        send("commands", "acquire " + number);
        return trip;
    }

    @Override
    public void close() {
        listeners.close();
        producer.close();
    }
}
