package org.selexor.system.faults;

import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;

/** How often each thing has happened in a fault run. */
final class Counts {
    private final Map<String, LongAdder> counts = new ConcurrentSkipListMap<>();

    void add(String what) {
        counts.computeIfAbsent(what, unused -> new LongAdder()).increment();
    }

    int of(String what) {
        return counts.getOrDefault(what, new LongAdder()).intValue();
    }

    @Override
    public String toString() {
        return counts.toString();
    }
}
