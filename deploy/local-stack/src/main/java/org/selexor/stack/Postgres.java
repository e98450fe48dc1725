package org.selexor.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A PostgreSQL server, embedded or the user's own, in which each service has a database. */
record Postgres(String url, String user, String password) {
    private static final String NAME = "postgres";

    static Postgres start(StackOptions options, DataFolder data, Ports ports, Supervisor supervisor)
            throws IOException {
        Optional<String> external = options.setting(StackOptions.POSTGRES);
        if (external.isPresent()) {
            return new Postgres(
                    external.get(),
                    options.setting("postgres.user").orElse("selexor"),
                    options.setting("postgres.password").orElse(""));
        }
        int port = ports.any();
        var postgres = new Postgres("postgresql://127.0.0.1:" + port, "selexor", data.secret("postgres-password"));
        Path programs = PostgresPrograms.forFolder(data.folder("postgres"));
        Path cluster = data.folder("postgres").resolve("data");
        if (!Files.exists(cluster)) {
            // Built in a temporary folder and then renamed, so an interrupted start leaves no partial cluster.
            Path draft = Files.createTempDirectory(data.folder("postgres"), "draft");
            supervisor.run(
                    "initdb",
                    command(
                            programs.resolve("initdb"),
                            "-D",
                            draft.toString(),
                            "-U",
                            postgres.user,
                            "--auth=scram-sha-256",
                            "--pwfile=" + data.folder("secrets").resolve("postgres-password"),
                            "--encoding=UTF8",
                            "--locale=C"),
                    PostgresPrograms.LOCALE);
            Files.move(draft, cluster);
        }
        supervisor.start(
                NAME,
                command(
                        programs.resolve("postgres"),
                        "-D",
                        cluster.toString(),
                        "-p",
                        String.valueOf(port),
                        "-c",
                        "listen_addresses=127.0.0.1",
                        "-c",
                        "unix_socket_directories=",
                        "-c",
                        "shared_buffers=32MB",
                        "-c",
                        "max_connections=200",
                        "-c",
                        "max_logical_replication_workers=0",
                        "-c",
                        "fsync=on",
                        "-c",
                        "synchronous_commit=on"),
                PostgresPrograms.LOCALE);
        return postgres;
    }

    /** PostgreSQL refuses to run as root. In a user namespace of its own, root is an ordinary user. */
    private static List<String> command(Path program, String... arguments) {
        boolean root = "root".equals(System.getProperty("user.name")) && "Linux".equals(System.getProperty("os.name"));
        return Stream.of(
                        root ? List.of("unshare", "-U") : List.<String>of(),
                        List.of(program.toString()),
                        List.of(arguments))
                .flatMap(List::stream)
                .toList();
    }

    String urlOf(String database) {
        return url.replaceFirst("^(postgresql://[^/?]+)/?", "$1/" + database);
    }

    void createDatabases(Collection<String> databases) throws IOException {
        try (Connection connection = DriverManager.getConnection("jdbc:" + urlOf("postgres"), user, password);
                Statement statement = connection.createStatement()) {
            var missing = new ArrayList<>(databases);
            try (ResultSet existing = statement.executeQuery("select datname from pg_database")) {
                while (existing.next()) {
                    missing.remove(existing.getString(1));
                }
            }
            for (String database : missing) {
                statement.execute("create database " + database);
            }
        } catch (SQLException e) {
            throw new IOException(
                    "PostgreSQL at " + url + ": "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
                    e);
        }
    }

    @Override
    public String toString() {
        return url;
    }
}
