package org.selexor.catalog;

import jakarta.ws.rs.core.UriInfo;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.selexor.catalog.store.VesselFilter;
import org.selexor.model.http.BadInput;

/** A URL's query parameters. Each is removed as it is read, and those that are left are filters. */
final class Query {
    private final Map<String, String> left = new TreeMap<>();

    Query(UriInfo uri) {
        uri.getQueryParameters().forEach((name, values) -> {
            if (values.size() > 1) {
                throw new BadInput(name, "may be given only once.");
            }
            left.put(name, values.get(0));
        });
        left.values().removeIf(String::isBlank);
    }

    @Nullable
    String take(String name) {
        return left.remove(name);
    }

    VesselFilter filter() {
        return VesselFilter.of(left);
    }
}
