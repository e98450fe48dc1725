package org.selexor.seattle.clearinghouse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.selexor.seattle.xmlrpc.Fault;

/** The Clearinghouse's fault codes. After any code but 101, 102 and 103, part of the call may have been done. */
public final class Faults {
    /** An uncaught Python exception. The newest server also reports {@link #INTERNAL_ERROR} this way. */
    public static final int EXCEPTION = 1;

    public static final int INTERNAL_ERROR = 100;
    public static final int AUTH_FAILED = 101;
    public static final int INVALID_REQUEST = 102;
    public static final int NOT_ENOUGH_CREDITS = 103;
    public static final int UNABLE_TO_ACQUIRE = 105;

    private static final Pattern UNKNOWN =
            Pattern.compile("There is no vessel with the node identifier: (.*) and vessel name: (.*)");
    private static final String MALFORMED = "Invalid vesselhandle: ";

    private Faults() {}

    /** The handle for which the server refused a call. A fault names only one, so others may be bad too. */
    public static Optional<String> badHandle(Fault fault) {
        if (fault.code() != INVALID_REQUEST) {
            return Optional.empty();
        }
        if (fault.text().startsWith(MALFORMED)) {
            return Optional.of(fault.text().substring(MALFORMED.length()));
        }
        Matcher unknown = UNKNOWN.matcher(fault.text());
        return unknown.matches() ? Optional.of(unknown.group(1) + ":" + unknown.group(2)) : Optional.empty();
    }
}
