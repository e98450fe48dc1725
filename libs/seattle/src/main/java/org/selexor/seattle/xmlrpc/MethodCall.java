package org.selexor.seattle.xmlrpc;

import java.util.List;

public record MethodCall(String method, List<Object> arguments) {
    public static MethodCall of(String method, Object... arguments) {
        return new MethodCall(method, List.of(arguments));
    }

    /** Leaves out the arguments, which usually hold an API key. */
    @Override
    public String toString() {
        return method;
    }
}
