package org.selexor.model.http;

/** The caller sent something wrong. The message says where, what, and how to mend it. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String field;

    public BadInput(String field, String problem) {
        super(field + ": " + problem);
        this.field = field;
    }

    public String field() {
        return field;
    }
}
