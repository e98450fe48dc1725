package org.selexor.engine.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.place.CountryCode;
import org.selexor.api.value.AttributeType;

class CatalogUpdateTest {
    private final Random random = new Random(7);

    private NodeEntry entry(int number, String city, int port) {
        var node = new Node(
                "n" + number,
                null,
                null,
                CountryCode.parse("DE").orElseThrow(),
                city,
                null,
                NodeType.HOME,
                0,
                100.0,
                Map.of());
        return new NodeEntry(
                IntStream.range(0, 3)
                        .mapToObj(v -> new Vessel(node, number + "-" + v, "v" + v, List.of(port)))
                        .toList(),
                random.ints(3, 0, 3)
                        .mapToObj(List.of(Availability.values())::get)
                        .toList());
    }

    private static List<List<String>> views(Catalog catalog) {
        return Stream.concat(
                        Stream.of(Availability.values()).map(catalog::vessels),
                        Stream.of(catalog.vessels().withPort(1, true), catalog.knowing(Attribute.CITY)))
                .map(set -> set.stream().map(Vessel::id).toList())
                .toList();
    }

    @Test
    void anUpdatedCatalogIsTheOneBuiltAfreshAndEarlierSnapshotsStay() {
        List<NodeEntry> entries = new ArrayList<>(
                IntStream.range(0, 600).mapToObj(n -> entry(n, "Ulm", 1)).toList());
        Catalog catalog = Catalog.of(entries);
        for (int step = 0; step < 200; step++) {
            int n = random.nextInt(20);
            entries.set(n, entry(n, random.nextInt(4) == 0 ? null : "Ulm", random.nextInt(4) == 0 ? 2 : 1));
            List<List<String>> before = views(catalog);
            Catalog next = catalog.with(List.of(entries.get(n)), List.of());
            assertThat(views(next)).isEqualTo(views(Catalog.of(entries)));
            assertThat(views(catalog.with(List.of(), List.of()))).isEqualTo(before);
            catalog = next;
        }
    }

    @Test
    void nodesThatWerePublishedWithoutTypesDoNotHideThoseOfOthers() {
        for (int typed = 0; typed < 8; typed++) {
            var entries = new ArrayList<NodeEntry>();
            for (int n = 0; n < 8; n++) {
                var node = new Node(
                        "n" + n,
                        null,
                        null,
                        null,
                        null,
                        null,
                        NodeType.HOME,
                        null,
                        null,
                        Map.of("kernel", "6.10"),
                        "n" + n,
                        n == typed ? Map.of("kernel", AttributeType.VERSION) : Map.of());
                entries.add(new NodeEntry(List.of(new Vessel(node, "n" + n, "v1", null)), List.of(Availability.FREE)));
            }

            assertThat(Catalog.EMPTY.with(entries, List.of()).typeOf(new Attribute("kernel")))
                    .isEqualTo(AttributeType.VERSION);
        }
    }
}
