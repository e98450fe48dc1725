package org.selexor.api.rule;

/** A parameter has a value that makes no sense. */
public final class BadParameterException extends ParameterException {
    private static final long serialVersionUID = 1L;

    public BadParameterException(String parameter, String message) {
        super(parameter, message);
    }
}
