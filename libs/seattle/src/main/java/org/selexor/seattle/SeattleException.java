package org.selexor.seattle;

/** A Seattle server sent something that its protocol does not allow, or reported an error. */
public class SeattleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SeattleException(String message) {
        super(message);
    }

    public SeattleException(String message, Throwable cause) {
        super(message, cause);
    }
}
