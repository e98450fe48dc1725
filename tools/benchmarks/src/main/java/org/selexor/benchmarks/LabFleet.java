package org.selexor.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.value.AttributeType;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.NodeEntry;

/** A generated lab of 2,000 machines: 5 rooms of 10 racks, each with 2 switches and 4 PDUs. A fifth of them are taken. */
final class LabFleet {
    private static final int RACKS = 50;
    private static final int PER_RACK = 40;
    private static final Map<String, AttributeType> TYPES =
            Map.of("ram", AttributeType.parse("quantity:GB").orElseThrow(), "gpus", AttributeType.NUMBER);

    private LabFleet() {}

    static Catalog generate() {
        return generate(RACKS * PER_RACK);
    }

    /** A lab of another size, with racks of the same. */
    static Catalog generate(int machines) {
        var random = new Random(1);
        return Catalog.ofFile(IntStream.range(0, machines)
                .mapToObj(number -> machine(number, random))
                .toList());
    }

    /** The benchmark's requests, read against the fleet. */
    static List<Workload> requests(Catalog lab) throws IOException {
        try (InputStream in = requireNonNull(LabFleet.class.getResourceAsStream("/lab-requests.tsv"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .map(cells -> Workload.ofSentence(cells[0], "lab", cells[1], lab))
                    .toList();
        }
    }

    private static NodeEntry machine(int number, Random random) {
        int rack = number / PER_RACK;
        String kind = oneOf(random, "dut", "dut", "dut", "dut", "dut", "gen", "server", "server", "server", "storage");
        var attributes = new HashMap<>(Map.of(
                "kind", kind,
                "room", "room" + rack / 10,
                "rack", "r" + rack,
                "switch", "sw" + (2 * rack + random.nextInt(2)),
                "pdu", "pdu" + (4 * rack + random.nextInt(4)),
                "model", kind + "-m" + random.nextInt(8),
                "firmware", "fw" + random.nextInt(4),
                "ram",
                        kind.equals("server")
                                ? oneOf(random, "128", "256", "512", "1024")
                                : oneOf(random, "4", "8", "16")));
        boolean accelerated = kind.equals("server") && random.nextInt(10) < 6;
        attributes.put("gpus", accelerated ? oneOf(random, "2", "4", "8") : "0");
        if (accelerated) {
            attributes.put("gpu_model", oneOf(random, "T4", "A100", "A100", "H100"));
        }
        String id = "m" + number;
        var node = new Node(id, null, null, null, null, null, NodeType.UNKNOWN, null, null, attributes, id, TYPES);
        return new NodeEntry(
                List.of(new Vessel(node, id, "v1", null)),
                List.of(random.nextInt(5) == 0 ? Availability.TAKEN : Availability.FREE));
    }

    private static String oneOf(Random random, String... values) {
        return values[random.nextInt(values.length)];
    }
}
