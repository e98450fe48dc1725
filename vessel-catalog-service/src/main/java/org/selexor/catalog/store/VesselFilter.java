package org.selexor.catalog.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.place.CountryCode;
import org.selexor.api.text.Names;
import org.selexor.model.http.BadInput;
import org.selexor.model.vessel.VesselState;

/** The filters of {@code GET /vessels}, as a query's conditions on the vessel {@code v} and its node {@code n}. */
public final class VesselFilter {
    private static final List<String> STATES =
            Stream.of(VesselState.values()).map(VesselState::wireName).toList();

    private final StringBuilder conditions = new StringBuilder();
    private final List<Object> values = new ArrayList<>();

    /** Throws {@link BadInput}. */
    public static VesselFilter of(Map<String, String> query) {
        var filter = new VesselFilter();
        query.forEach((name, text) -> {
            switch (name) {
                case "country" ->
                    filter.add(
                            "n.country = %s",
                            CountryCode.parse(text)
                                    .orElseThrow(() -> new BadInput(name, CountryCode.complaint(text)))
                                    .code());
                case "city" -> filter.add("n.cityKey = %s", Names.fold(text));
                case "type" -> filter.add("n.nodeType = %s", choice(name, text, NodeType.labels()));
                case "state" ->
                    filter.add(
                            "v.state = %s",
                            VesselState.valueOf(choice(name, text, STATES).toUpperCase(Locale.ROOT)));
                case "machine" ->
                    filter.add(
                            "(lower(n.label) = lower(%1$s) or n.nodeKey = %1$s or lower(n.host) = lower(%1$s) or v.id = %1$s)",
                            text.replace("\0", ""));
                case "ids" ->
                    filter.add("v.id in %s", List.of(text.replace("\0", "").split(",", -1)));
                case "port" -> filter.add("array_contains(v.ports, cast(%s as Integer))", port(text));
                default ->
                    throw new BadInput(
                            name,
                            "there is no such filter."
                                    + Names.hint(
                                            name,
                                            List.of("country", "city", "type", "state", "port", "machine", "ids")));
            }
        });
        return filter;
    }

    VesselFilter cityStartingWith(String prefix) {
        add("n.cityKey like %s", Names.fold(prefix) + "%");
        return this;
    }

    static VesselFilter byId(String id) {
        var filter = new VesselFilter();
        filter.add("v.id = %s", id);
        return filter;
    }

    private static String choice(String name, String text, List<String> choices) {
        return choices.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BadInput(name, "\"" + text + "\" is not a choice." + Names.hint(text, choices)));
    }

    private static int port(String text) {
        if (!text.matches("[1-9]\\d{0,4}") || Integer.parseInt(text) > 65_535) {
            throw new BadInput("port", "\"" + text + "\" is not a port from 1 to 65535.");
        }
        return Integer.parseInt(text);
    }

    private void add(String condition, Object value) {
        conditions.append(" and ").append(condition.formatted(":p" + values.size()));
        values.add(value);
    }

    <T> Mutiny.SelectionQuery<T> query(Mutiny.Session session, String select, String rest, Class<T> type) {
        Mutiny.SelectionQuery<T> query = session.createSelectionQuery(
                "select " + select + " from VesselRow v, NodeRow n where n.id = v.nodeId" + conditions + rest, type);
        for (int i = 0; i < values.size(); i++) {
            query.setParameter("p" + i, values.get(i));
        }
        return query;
    }
}
