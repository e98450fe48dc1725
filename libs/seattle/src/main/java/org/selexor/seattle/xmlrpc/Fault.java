package org.selexor.seattle.xmlrpc;

import org.selexor.seattle.SeattleException;

/** The server ran the call and answered with a fault. */
public final class Fault extends SeattleException {
    private static final long serialVersionUID = 1L;

    private final int code;
    private final String text;

    public Fault(int code, String text) {
        // The text stays out of the message: a server may quote the call, and with it the API key.
        super("XML-RPC fault " + code);
        this.code = code;
        this.text = text;
    }

    public int code() {
        return code;
    }

    public String text() {
        return text;
    }
}
