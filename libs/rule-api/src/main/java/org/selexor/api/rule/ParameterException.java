package org.selexor.api.rule;

/** A rule cannot work with the parameters given. The user sees the message, after the path of the field. */
public abstract sealed class ParameterException extends RuntimeException
        permits MissingParameterException, BadParameterException {
    private static final long serialVersionUID = 1L;

    private final String parameter;

    ParameterException(String parameter, String message) {
        super(message);
        this.parameter = parameter;
    }

    public String parameter() {
        return parameter;
    }
}
