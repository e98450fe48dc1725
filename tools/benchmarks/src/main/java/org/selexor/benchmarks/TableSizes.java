package org.selexor.benchmarks;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Samples the size of each service's tables. An outbox grows until its next vacuum and is then cut back, so a single
 * sample tells only where in that cycle it fell.
 */
final class TableSizes implements AutoCloseable {
    private static final int EVERY_SECONDS = 7;

    /** The ids of pruned requests are kept for ever, so that table is read apart. */
    private static final String MEGABYTES = """
            select coalesce(sum(pg_total_relation_size(relid)) filter (where relname <> 'pruned'), 0) / 1e6,
                coalesce(sum(pg_total_relation_size(relid)) filter (where relname = 'pruned'), 0) / 1e6
            from pg_stat_user_tables""";

    private final Map<String, Connection> databases = new LinkedHashMap<>();
    private final Map<String, DoubleSummaryStatistics> samples = new LinkedHashMap<>();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private @Nullable SQLException failure;

    @SuppressWarnings("FutureReturnValueIgnored") // takeMeans reports a failure.
    TableSizes(LoadedStack stack, List<String> services) throws IOException, SQLException {
        for (String service : services) {
            databases.put(service, LoadedStack.connect(stack.settingsOf(service)));
        }
        timer.scheduleAtFixedRate(this::sample, 0, EVERY_SECONDS, TimeUnit.SECONDS);
    }

    private synchronized void sample() {
        double pruned = 0;
        for (Map.Entry<String, Connection> database : databases.entrySet()) {
            try (Statement statement = database.getValue().createStatement();
                    ResultSet sizes = statement.executeQuery(MEGABYTES)) {
                sizes.next();
                add(database.getKey(), sizes.getDouble(1));
                pruned += sizes.getDouble(2);
            } catch (SQLException e) {
                failure = e;
            }
        }
        add("pruned ids", pruned);
    }

    private void add(String name, double megabytes) {
        samples.computeIfAbsent(name, unused -> new DoubleSummaryStatistics()).accept(megabytes);
    }

    /** The mean megabytes since the last call, for each service and for the pruned ids. */
    synchronized Map<String, Double> takeMeans() throws SQLException {
        sample();
        if (failure != null) {
            throw failure;
        }
        var means = new LinkedHashMap<String, Double>();
        samples.forEach((name, megabytes) -> means.put(name, megabytes.getAverage()));
        samples.clear();
        return means;
    }

    @Override
    public void close() throws SQLException {
        timer.shutdownNow();
        for (Connection database : databases.values()) {
            database.close();
        }
    }
}
