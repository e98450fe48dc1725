package org.selexor.cli.client;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.selexor.model.http.Page;
import org.selexor.model.json.RecordBinder;

/**
 * Turns a gateway's responses into records, and remembers each record's JSON for as long as the record is in use. The
 * gateway may be of a later release, and send fields and values that the records cannot hold.
 */
final class ResponseReader {
    private final Map<Key, Object> sent = new ConcurrentHashMap<>();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    /** A weak reference that compares by identity, since two equal records may have come from different JSON. */
    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object answer, ReferenceQueue<Object> collected) {
            super(answer, collected);
            hash = System.identityHashCode(answer);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Object answer = get();
            return this == other || (answer != null && other instanceof Key key && key.refersTo(answer));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** Throws {@link IllegalArgumentException} if the JSON does not fit the type. */
    <T extends Record> T read(Object json, Class<T> type) {
        for (Reference<?> key = collected.poll(); key != null; key = collected.poll()) {
            sent.remove(key);
        }
        T answer = RecordBinder.bind(json, type);
        sent.put(new Key(answer, collected), json);
        return answer;
    }

    /** The response as the gateway sent it, for printing as JSON. Any other value is returned as it is. */
    Object asSent(Object answer) {
        if (answer instanceof Page<?> page) {
            var fields = new LinkedHashMap<String, @Nullable Object>();
            fields.put("items", page.items().stream().map(this::asSent).toList());
            fields.put("total", page.total());
            fields.put("next", page.next());
            return fields;
        }
        return sent.getOrDefault(new Key(answer, collected), answer);
    }
}
