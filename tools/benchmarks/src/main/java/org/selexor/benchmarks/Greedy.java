package org.selexor.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.selexor.api.fleet.Vessel;
import org.selexor.engine.search.Demand;

/** The baseline: takes any candidate that breaks nothing yet, and never goes back. A spread group takes the farthest. */
final class Greedy {
    private Greedy() {}

    static Optional<List<List<Vessel>>> choose(List<Demand> demands, boolean farthestFirst, Random random) {
        List<List<Vessel>> groups =
                demands.stream().<List<Vessel>>map(demand -> new ArrayList<>()).toList();
        for (int g = 0; g < demands.size(); g++) {
            List<Vessel> group = groups.get(g);
            var candidates =
                    new ArrayList<>(demands.get(g).candidates().stream().toList());
            Collections.shuffle(candidates, random);
            var nearest = new HashMap<Vessel, Double>();
            while (group.size() < demands.get(g).count()) {
                if (candidates.isEmpty()) {
                    return Optional.empty();
                }
                Vessel next = candidates.remove(candidates.size() - 1);
                group.add(next);
                if (!Judge.holdsSoFar(demands, groups, g)) {
                    group.remove(next);
                } else if (farthestFirst) {
                    candidates.forEach(other -> nearest.merge(other, Judge.kilometres(next, other), Math::min));
                    candidates.sort(Comparator.comparing(other -> nearest.getOrDefault(other, 0.0)));
                }
            }
        }
        return Optional.of(groups).filter(chosen -> Judge.accepts(demands, chosen));
    }
}
