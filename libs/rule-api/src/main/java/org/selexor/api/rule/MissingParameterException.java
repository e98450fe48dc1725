package org.selexor.api.rule;

/** A parameter that the rule needs was not given. */
public final class MissingParameterException extends ParameterException {
    private static final long serialVersionUID = 1L;

    public MissingParameterException(String parameter) {
        this(parameter, "this parameter is missing.");
    }

    public MissingParameterException(String parameter, String message) {
        super(parameter, message);
    }
}
