package org.selexor.seattle.xmlrpc;

import java.net.URI;
import org.selexor.seattle.SeattleException;

/** The call was never sent, so it certainly had no effect. */
public final class NotSent extends SeattleException {
    private static final long serialVersionUID = 1L;

    NotSent(URI server, Throwable cause) {
        super("Cannot connect to " + server.getHost() + ": " + cause.getMessage(), cause);
    }

    NotSent(String why) {
        super(why);
    }
}
