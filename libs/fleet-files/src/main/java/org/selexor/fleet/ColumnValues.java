package org.selexor.fleet;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.value.AttributeType;
import org.selexor.model.catalog.FleetSummary;

/**
 * A column of a fleet file or of a server's catalog.
 *
 * @param values one for each machine whose value is known
 */
public record ColumnValues(String name, @Nullable String role, AttributeType type, Supplier<Stream<String>> values) {
    private static final int COMMONEST = 5;

    /** Each item of a list counts as a value. */
    public FleetSummary.Column summary() {
        var counts = new TreeMap<String, Integer>();
        var known = new AtomicInteger();
        values.get().forEach(value -> {
            known.incrementAndGet();
            type.itemsOf(value).forEach(item -> counts.merge(item, 1, Integer::sum));
        });
        return new FleetSummary.Column(
                name,
                role,
                type.toString(),
                known.get(),
                counts.size(),
                counts.entrySet().stream()
                        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                        .limit(COMMONEST)
                        .map(each -> new FleetSummary.Value(each.getKey(), each.getValue()))
                        .toList());
    }
}
