package org.selexor.engine.sentence;

import java.util.function.Supplier;
import org.selexor.model.http.BadInput;

/** A parse error for words that are unknown or ambiguous. It is dropped if another parse gets at least as far. */
final class UnclearWordsException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The token after the words. */
    final int end;

    /** The message. It is built lazily, since finding a hint is slow. */
    private final transient Supplier<String> problem;

    UnclearWordsException(int end, Supplier<String> problem) {
        super(null, null, false, false);
        this.end = end;
        this.problem = problem;
    }

    BadInput toBadInput() {
        return new BadInput("text", problem.get());
    }

    /** The same error, from a reading that got further than the words it points at. */
    UnclearWordsException reaching(int further) {
        return new UnclearWordsException(further, problem);
    }
}
