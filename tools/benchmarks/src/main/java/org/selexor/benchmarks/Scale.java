package org.selexor.benchmarks;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.place.GeoPoint;
import org.selexor.engine.catalog.Availability;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.catalog.NodeEntry;
import org.selexor.fleet.Fleet;
import org.selexor.model.vessel.VesselHandle;

/** The everyday requests on fleets of 10,000 and 100,000 nodes with 10 vessels each. */
final class Scale {
    private static final int VESSELS_PER_NODE = 10;
    private static final int UPDATES = 2000;

    private record Measured(
            double megabytes, double takeMillis, double updateMillis, double buildMillis, List<Double> requestMillis) {}

    private final Fleet fleet;
    private final Report report;

    Scale(Fleet fleet, Report report) {
        this.fleet = fleet;
        this.report = report;
    }

    void run(List<Workload> workload) {
        List<Workload> everyday = workload.stream()
                .filter(request -> request.kind().equals("everyday"))
                .toList();
        Measured small = measure(10_000, everyday);
        Measured large = measure(100_000, everyday);

        report.table("", "100,000 vessels", "1,000,000 vessels", "Growth");
        double steepest = 0;
        for (int i = 0; i < everyday.size(); i++) {
            steepest = Math.max(
                    steepest,
                    row(everyday.get(i).name() + ", ms", small.requestMillis.get(i), large.requestMillis.get(i)));
        }
        double memory = row("Heap, MB", small.megabytes, large.megabytes);
        row("Building the index, ms", small.buildMillis, large.buildMillis);
        row("Taking one vessel, ms", small.takeMillis, large.takeMillis);
        row("Replacing one node, ms", small.updateMillis, large.updateMillis);

        double slowest = Collections.max(large.requestMillis);
        report.target(
                "A million vessels in under 300 MB", Report.figure(large.megabytes) + " MB", large.megabytes < 300);
        report.target(
                "Each everyday request under 10 ms at a million",
                "slowest " + Report.figure(slowest) + " ms",
                slowest < 10);
        report.target(
                "10 times the fleet costs at most 10 times the time",
                "steepest " + Report.figure(steepest) + " times",
                steepest <= 10);
        report.target(
                "10 times the fleet costs at most 10 times the memory", Report.figure(memory) + " times", memory <= 10);
        report.target(
                "An update does not rebuild the index",
                Report.figure(100 * large.updateMillis / large.buildMillis) + "% of a build",
                large.updateMillis < large.buildMillis / 100);
    }

    private double row(String name, double small, double large) {
        report.row(name, small, large, large / small);
        return large / small;
    }

    /** The memory is what comes free when the catalog is let go. */
    private Measured measure(int nodes, List<Workload> requests) {
        Measured inUse = measureWhileHeld(nodes, requests);
        return new Measured(
                inUse.megabytes - usedHeap() / 1e6,
                inUse.takeMillis,
                inUse.updateMillis,
                inUse.buildMillis,
                inUse.requestMillis);
    }

    private Measured measureWhileHeld(int nodes, List<Workload> requests) {
        var random = new Random(1);
        List<NodeEntry> entries = IntStream.range(0, nodes)
                .mapToObj(i -> entry(
                        fleet.machines()
                                .get((int) ((long) i * fleet.machines().size() / nodes))
                                .node(),
                        random))
                .toList();
        long start = System.nanoTime();
        Catalog catalog = Catalog.of(entries);
        double buildMillis = (System.nanoTime() - start) / 1e6;
        List<Double> millis =
                requests.stream().map(request -> request.timeWarm(catalog)[0]).toList();
        double megabytes = usedHeap() / 1e6;

        Catalog updated = catalog;
        start = System.nanoTime();
        for (int i = 0; i < UPDATES; i++) {
            Vessel vessel = entries.get(i).vessels().get(0);
            updated = updated.with(Map.of(new VesselHandle(vessel.node().id(), vessel.name()), Availability.OFFLINE));
        }
        double takeMillis = (System.nanoTime() - start) / 1e6 / UPDATES;
        report.check(updated.vessels(Availability.OFFLINE).size() == UPDATES, "an update was lost");

        start = System.nanoTime();
        for (NodeEntry entry : entries.subList(0, UPDATES)) {
            updated = updated.with(
                    List.of(new NodeEntry(entry.vessels().subList(0, 1), List.of(Availability.FREE))), List.of());
        }
        double updateMillis = (System.nanoTime() - start) / 1e6 / UPDATES;
        report.check(
                updated.vessels().size() == nodes * VESSELS_PER_NODE - UPDATES * (VESSELS_PER_NODE - 1),
                "a node was not replaced");
        return new Measured(megabytes, takeMillis, updateMillis, buildMillis, millis);
    }

    /** A node like a real Seattle one: a 315-character key, a place of its own near the original's, 10 ports a vessel. */
    private static NodeEntry entry(Node original, Random random) {
        GeoPoint at = original.point();
        var node = new Node(
                "65537 " + new BigInteger(1024, random),
                "192.0.2." + random.nextInt(256),
                1224,
                original.country(),
                original.city(),
                at == null
                        ? null
                        : new GeoPoint(
                                at.latitude() * (1 - random.nextDouble() / 1e3),
                                at.longitude() * (1 - random.nextDouble() / 1e3)),
                NodeType.HOME,
                0,
                100.0,
                original.attributes(),
                original.label(),
                original.types());
        List<Vessel> vessels = IntStream.range(0, VESSELS_PER_NODE)
                .mapToObj(v -> new Vessel(
                        node,
                        Long.toHexString(random.nextLong()),
                        "v" + v,
                        IntStream.range(0, 10)
                                .mapToObj(port -> 63_100 + 10 * v + port)
                                .toList()))
                .toList();
        return new NodeEntry(
                vessels,
                vessels.stream()
                        .map(vessel -> random.nextInt(100) < 15 ? Availability.TAKEN : Availability.FREE)
                        .toList());
    }

    private static long usedHeap() {
        // The serial collector compacts fully only every fourth time.
        IntStream.range(0, 4).forEach(pass -> System.gc());
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
