package org.selexor.engine.registry;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The phrases of all rules, in the order in which they were declared. They outlive a rule's deregistration, so that a
 * sentence which needs a disabled rule gets an error that says so, and a replacement rule inherits the phrases.
 */
public final class Phrasebook {
    private final List<Phrase> phrases = new CopyOnWriteArrayList<>();

    private final Map<String, List<Phrase>> byRule = new ConcurrentHashMap<>();

    void add(Phrase phrase) {
        phrases.add(phrase);
        byRule.computeIfAbsent(phrase.rule(), rule -> new CopyOnWriteArrayList<>())
                .add(phrase);
    }

    void forget(String rule) {
        phrases.removeIf(phrase -> phrase.rule().equals(rule));
        byRule.remove(rule);
    }

    public List<Phrase> phrases() {
        return Collections.unmodifiableList(phrases);
    }

    public List<Phrase> phrasesOf(String rule) {
        return Collections.unmodifiableList(byRule.getOrDefault(rule, List.of()));
    }
}
