package org.selexor.engine.registry;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The phrases of all rules, in the order in which they were declared. They outlive a rule's deregistration: a sentence
 * that needs a rule which is switched off is told so, and a rule that replaces another is read as that one was.
 */
public final class Phrasebook {
    private final List<Phrase> phrases = new CopyOnWriteArrayList<>();

    void add(Phrase phrase) {
        phrases.add(phrase);
    }

    void forget(String rule) {
        phrases.removeIf(phrase -> phrase.rule().equals(rule));
    }

    public List<Phrase> phrases() {
        return Collections.unmodifiableList(phrases);
    }
}
