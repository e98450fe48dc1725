package org.selexor.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.selexor.engine.catalog.Catalog;
import org.selexor.fleet.Fleet;
import org.selexor.fleet.FleetFile;
import org.selexor.fleet.table.ReadOptions;

/** Runs one benchmark and prints its tables as Markdown. It exits with 1 if answers disagree. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        String usage = arguments.length == 0 ? "" : arguments[0] + "/" + (arguments.length - 1);
        var report = new Report();
        switch (usage) {
            case "selection/2", "engine/2" -> {
                List<Workload> workload = Workload.read(Path.of(arguments[1]));
                Fleet fleet = FleetFile.read(Path.of(arguments[2]), ReadOptions.NONE);
                new Selection(fleet, report, arguments[0].equals("selection")).run(workload);
                new Scale(fleet, report).run(workload);
            }
            case "lab/0" -> {
                Catalog lab = LabFleet.generate();
                List<Workload> requests = LabFleet.requests(lab);
                new Selection(lab, report, true).lab(requests);
            }
            case "queue/0" -> {
                PassTime.run(report);
                new Month(report).run();
            }
            case "hand-over/0" -> HandOver.run(report);
            case "commands/0" -> CommandStart.run(report);
            case "probing/0" -> new Probing(report).run();
            case "sentences/1" -> SentenceTimes.run(FleetFile.read(Path.of(arguments[1]), ReadOptions.NONE), report);
            case "inventory/0" -> new InventoryLoad(report).run();
            case "load/0" -> Load.run(LoadedStack.Kind.SEATTLE, report);
            case "pool-load/0" -> Load.run(LoadedStack.Kind.POOL, report);
            case "soak/2" -> Soak.run(Double.parseDouble(arguments[1]), Integer.parseInt(arguments[2]), report);
            case "up/1" -> StackStart.run(Path.of(arguments[1]), report);
            case "offline/1" -> Offline.run(Path.of(arguments[1]), report);
            default -> {
                System.err.println("""
                        Usage: tools/benchmarks/run BENCHMARK
                          selection WORKLOAD FLEET   the engine against CP-SAT and a greedy choice, then at a million vessels
                          engine WORKLOAD FLEET      the same without CP-SAT
                          lab                        15 requests on a generated lab, against CP-SAT
                          queue                      a pass over 1,000 waiting requests, and a month under three policies
                          hand-over                  from a release to the next holder, beside a plain request
                          commands                   list and run as whole processes, beside a bare JVM
                          sentences FLEET            how long a sentence takes to read
                          probing                    the catalog's passes over 1,000 and 10,000 simulated nodes
                          inventory                  a pool of 100,000 machines, loaded and loaded again
                          offline FLEET              plan --fleet as a whole process
                          load                       a Seattle stack under load, against a bare pipeline
                          pool-load                  the same for a pool
                          soak RATE MINUTES          a pool under a steady load, in which nothing may grow
                          up INVENTORY               a pool's start and its memory""");
                System.exit(2);
            }
        }
        System.exit(report.finish());
    }
}
