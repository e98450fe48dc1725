package org.selexor.simulator.clearinghouse;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.selexor.seattle.clearinghouse.Faults;
import org.selexor.seattle.xmlrpc.Fault;
import org.selexor.seattle.xmlrpc.MethodCall;
import org.selexor.simulator.testbed.Testbed;
import org.selexor.simulator.testbed.User;
import org.selexor.simulator.testbed.Vessel;

/**
 * Checks a call's arguments as the real server does. Where the real server fails with an unhandled Python exception,
 * this class throws something other than a {@link Fault}.
 */
final class Arguments {
    private final Testbed testbed;
    private final List<Object> values;

    Arguments(Testbed testbed, MethodCall call, int expected) {
        if (call.arguments().size() != expected) {
            throw new IllegalArgumentException("wrong number of arguments");
        }
        this.testbed = testbed;
        this.values = call.arguments();
    }

    Object get(int index) {
        return values.get(index);
    }

    User user() {
        if (!(values.get(0) instanceof Map<?, ?> auth)) {
            String type = values.get(0) instanceof String ? "str" : values.get(0) instanceof List ? "list" : "int";
            throw invalid("Auth dict must be a dictionary, not a <type '" + type + "'>");
        }
        Object name = auth.get("username");
        Object apiKey = auth.get("api_key");
        if (name == null || apiKey == null) {
            throw invalid("Auth dict must contain both a 'username' and an 'api_key'.");
        }
        if (!US_ASCII.newEncoder().canEncode((String) name)) {
            throw new IllegalArgumentException("a user name outside ASCII");
        }
        return testbed.user((String) name)
                .filter(user -> !user.apiKey().isEmpty() && user.apiKey().equals(apiKey))
                .orElseThrow(() -> new Fault(Faults.AUTH_FAILED, "User auth failed."));
    }

    /** The vessels listed, each once. One bad handle fails the call, and the fault need not name the first bad one. */
    List<Vessel> vessels() {
        if (!(values.get(1) instanceof List<?> handles)) {
            throw invalid("Invalid data type for handle list.");
        }
        if (handles.isEmpty()) {
            throw invalid("The list of vessels cannot be empty.");
        }
        var vessels = new LinkedHashSet<Vessel>();
        for (int i = handles.size() - 1; i >= 0; i--) {
            String handle = (String) handles.get(i);
            String[] parts = handle.split(":", -1);
            if (parts.length != 2) {
                throw invalid("Invalid vesselhandle: " + handle);
            }
            vessels.add(testbed.standardVessel(handle)
                    .orElseThrow(() -> invalid("There is no vessel with the node identifier: " + parts[0]
                            + " and vessel name: " + parts[1])));
        }
        return List.copyOf(vessels);
    }

    static Fault invalid(String text) {
        return new Fault(Faults.INVALID_REQUEST, text);
    }
}
