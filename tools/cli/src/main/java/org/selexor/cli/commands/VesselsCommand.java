package org.selexor.cli.commands;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.options.LimitOptions;
import org.selexor.cli.output.Report;
import org.selexor.model.http.Page;
import org.selexor.model.request.Group;
import org.selexor.model.vessel.VesselDetails;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "vessels",
        aliases = "machines",
        description = "Lists the vessels in the catalog and, in a pool, who holds each.",
        footer = {"%nExamples:", "  selexor vessels --country Germany --state free"})
public final class VesselsCommand extends RemoteCommand {
    private static final int MOST_OF_A_POOL = 1_000;

    private final Map<String, String> filters = new LinkedHashMap<>();

    @Mixin
    final LimitOptions limit = new LimitOptions();

    @Option(names = "--country", paramLabel = "NAME", description = "A code or an English name.")
    void country(String value) {
        filter("country", value);
    }

    @Option(names = "--city", paramLabel = "NAME", description = "Case and accents do not matter.")
    void city(String value) {
        filter("city", value);
    }

    @Option(names = "--type", paramLabel = "TYPE", description = "testbed, university, home or unknown.")
    void type(String value) {
        filter("type", value);
    }

    @Option(names = "--port", paramLabel = "N", description = "A port that the vessel has.")
    void port(String value) {
        filter("port", value);
    }

    @Option(names = "--state", paramLabel = "STATE", description = "free, taken, refused, unknown or offline.")
    void state(String value) {
        filter("state", value);
    }

    @Option(names = "--machine", paramLabel = "NAME", description = "Its name, id or host.")
    void machine(String value) {
        filter("machine", value);
    }

    private void filter(String name, @Nullable String value) {
        filters.compute(name, (key, before) -> value);
    }

    @Override
    int run(Gateway gateway) throws IOException {
        Page<VesselDetails> first = gateway.list("/vessels", filters, limit.get(), VesselDetails.class);
        // Pages are ordered by id, but a pool is shown by name. Fetch more, or the names would have gaps.
        boolean ofAPool = first.next() != null && first.items().get(0).goesByLabel();
        Page<VesselDetails> page =
                ofAPool ? gateway.list("/vessels", filters, limit.or(MOST_OF_A_POOL), VesselDetails.class) : first;
        print(page, () -> {
            List<VesselDetails> sorted = page.items().stream()
                    .sorted(Comparator.comparing(
                            vessel -> vessel.goesByLabel() ? vessel.label() + " " + vessel.name() : ""))
                    .toList();
            Report.print(List.of(new Group("", sorted.size(), sorted)), List.of(), out());
            LimitOptions.remark(page, "vessels", err());
        });
        return 0;
    }
}
