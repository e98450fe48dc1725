package org.selexor.seattle.xmlrpc;

import org.selexor.seattle.SeattleException;

/** The server ran the call and answered with a fault. */
public final class Fault extends SeattleException {
    private static final long serialVersionUID = 1L;

    private final int code;
    private final String text;

    public Fault(int code, String text) {
        // The text stays out of the message: a server may quote the call, and with it the API key.
        super(inWords(code));
        this.code = code;
        this.text = text;
    }

    /**
     * The message that users see. Codes from 100 up are the Clearinghouse's, and any Python server sends 1 for an
     * exception.
     */
    private static String inWords(int code) {
        return switch (code) {
            case 1, 100 -> "The server had an internal error.";
            case 101 -> "The server does not accept this user name and API key.";
            case 102 -> "The server refused the call as invalid.";
            case 103 -> "The account has too few vessel credits.";
            case 105 -> "The server has too few free vessels of that kind.";
            default -> "The server refused the call, for a reason that SeleXor does not know.";
        };
    }

    public int code() {
        return code;
    }

    public String text() {
        return text;
    }
}
