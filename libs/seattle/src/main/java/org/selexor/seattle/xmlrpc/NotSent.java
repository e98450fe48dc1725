package org.selexor.seattle.xmlrpc;

import java.net.URI;
import org.selexor.seattle.SeattleException;

/** No connection could be made, so the call certainly had no effect. */
public final class NotSent extends SeattleException {
    private static final long serialVersionUID = 1L;

    NotSent(URI server, Throwable cause) {
        super("Cannot connect to " + server.getHost() + ": " + cause.getMessage(), cause);
    }
}
