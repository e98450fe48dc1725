package org.selexor.system.faults;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/** What clients and janitors themselves recorded of their time on the machines. The pool is judged by this alone. */
final class Uses {
    /** A real command notes its machines, then the time again and again, and "done" if it gets to its end. */
    static final String SCRIPT = """
            exec >"$0/$1-$$"; echo "$SELEXOR_HOSTS"; i=0
            while [ $i -lt $2 ]; do date +%s%3N; sleep 0.2; i=$((i + 1)); done; echo done""";

    enum Kind {
        WORK,
        CLEANING,
        UNFINISHED_CLEANING
    }

    /** In milliseconds. */
    record Use(String machine, Kind kind, long from, long to, String by) {}

    final Path folder;
    private final Queue<Use> uses = new ConcurrentLinkedQueue<>();

    Uses(Path folder) {
        this.folder = folder;
    }

    void add(Use use) {
        uses.add(use);
    }

    List<Use> all() throws IOException {
        var all = new ArrayList<>(uses);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                List<String> lines = Files.readAllLines(file);
                List<Long> times = lines.stream()
                        .filter(line -> line.matches("\\d{13}"))
                        .map(Long::valueOf)
                        .toList();
                String name = file.getFileName().toString();
                Kind kind = name.startsWith("run")
                        ? Kind.WORK
                        : lines.contains("done") ? Kind.CLEANING : Kind.UNFINISHED_CLEANING;
                for (String machine :
                        times.isEmpty() ? new String[0] : lines.get(0).split(" ", -1)) {
                    all.add(new Use(machine, kind, times.get(0), times.get(times.size() - 1), name));
                }
            }
        }
        return all;
    }

    static List<String> faultsIn(List<Use> all) {
        var faults = new ArrayList<String>();
        all.stream()
                .sorted(Comparator.comparingLong(Use::from).thenComparingLong(Use::to))
                .collect(groupingBy(Use::machine))
                .values()
                .forEach(inOrder -> {
                    Use latest = null;
                    Use dirtiedBy = null;
                    for (Use use : inOrder) {
                        if (latest != null && use.from < latest.to) {
                            faults.add("two at once: " + latest + " and " + use);
                        } else if (use.kind == Kind.WORK && dirtiedBy != null) {
                            faults.add("not cleaned between " + dirtiedBy + " and " + use);
                        }
                        dirtiedBy = use.kind == Kind.CLEANING ? null : use;
                        latest = latest == null || use.to > latest.to ? use : latest;
                    }
                });
        return faults;
    }
}
