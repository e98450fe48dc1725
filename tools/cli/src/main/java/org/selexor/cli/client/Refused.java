package org.selexor.cli.client;

import org.selexor.cli.Failure;

/** The gateway's answer is no. */
public final class Refused extends Failure {
    private static final long serialVersionUID = 1L;

    private final int status;

    Refused(int exitCode, int status, String detail) {
        super(exitCode, detail);
        this.status = status;
    }

    /** Whether what was asked of has changed or ended, while the asking was sound. */
    public boolean isAConflict() {
        return status == 409;
    }
}
