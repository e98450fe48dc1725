package org.selexor.cli.client;

import org.selexor.cli.Failure;

/** The gateway refused the call. An outage is a {@link Gateway.GatewayUnavailableException} instead. */
public final class Refused extends Failure {
    private static final long serialVersionUID = 1L;

    private final int status;

    Refused(int exitCode, int status, String detail) {
        super(exitCode, detail);
        this.status = status;
    }

    /** Whether the call was valid, but conflicts with the state of its target, which has changed or ended. */
    public boolean isAConflict() {
        return status == 409;
    }
}
