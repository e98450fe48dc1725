package org.selexor.seattle.xmlrpc;

import java.util.Map;
import java.util.Optional;
import org.selexor.seattle.SeattleException;

/** Typed access to the members of an XML-RPC struct. */
public record Struct(Map<?, ?> members) {
    public static Struct of(Object value) {
        return new Struct(expect(Map.class, value));
    }

    /** Throws {@link SeattleException} if the value is of another type. */
    public static <T> T expect(Class<T> type, Object value) {
        if (!type.isInstance(value)) {
            throw new SeattleException("Expected " + type.getSimpleName() + " but got "
                    + value.getClass().getSimpleName());
        }
        return type.cast(value);
    }

    public <T> T get(String name, Class<T> type) {
        return find(name, type).orElseThrow(() -> new SeattleException("The member " + name + " is missing"));
    }

    /** Empty if the member is nil or left out. */
    public <T> Optional<T> find(String name, Class<T> type) {
        Object value = members.get(name);
        return value == null || value == Nil.NIL ? Optional.empty() : Optional.of(expect(type, value));
    }
}
