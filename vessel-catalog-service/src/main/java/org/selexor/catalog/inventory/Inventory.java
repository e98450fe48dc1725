package org.selexor.catalog.inventory;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.selexor.api.fleet.Node;
import org.selexor.api.place.CountryCode;
import org.selexor.api.place.GeoPoint;
import org.selexor.api.value.AttributeType;
import org.selexor.catalog.node.Location;
import org.selexor.catalog.node.PoolMachine;
import org.selexor.catalog.node.Site;
import org.selexor.fleet.Fleet;
import org.selexor.fleet.LendableMachine;
import org.selexor.model.http.BadInput;
import org.selexor.model.vessel.Lending;

/** A pool's machines, by their identities. */
record Inventory(Map<String, Machine> machines, List<String> warnings) {
    static final Inventory EMPTY = new Inventory(Map.of(), List.of());

    /** {@code hasHost} is false if the inventory gives no host. The site's host is then the machine's name. */
    record Machine(Site site, boolean hasHost, int slots, List<Integer> ports, PoolMachine.Status status) {
        PoolMachine lent(Lending lending) {
            return new PoolMachine(slots, ports, status, lending);
        }

        /** The machine's values by column name, for showing the user what has changed. */
        Map<String, String> columns() {
            var columns = new TreeMap<String, String>();
            columns.put("name", site.label());
            columns.put("host", site.host());
            columns.put("slots", String.valueOf(slots));
            columns.put("status", status.name().toLowerCase(Locale.ROOT).replace('_', ' '));
            columns.put("ports", ports.toString());
            columns.put("node_type", site.type().label());
            Location at = site.location();
            Optional.ofNullable(at.country()).ifPresent(country -> columns.put("country", country));
            Optional.ofNullable(at.city()).ifPresent(city -> columns.put("city", city));
            Optional.ofNullable(at.latitude())
                    .ifPresent(north -> columns.put("position", north + ", " + at.longitude()));
            columns.putAll(site.attributes());
            return columns;
        }
    }

    String hostOf(String identity) {
        return requireNonNull(machines.get(identity)).site().host();
    }

    /** Throws {@link BadInput}, whose message calls the file {@code name}. */
    static Inventory of(String name, Fleet fleet) {
        var machines = new LinkedHashMap<String, Machine>();
        var types = new HashMap<Map<String, AttributeType>, Map<String, String>>();
        for (LendableMachine each : LendableMachine.allOf(name, fleet)) {
            machines.put(
                    each.identity(),
                    machine(
                            each.machine(),
                            each.slots(),
                            types.computeIfAbsent(each.machine().node().types(), Inventory::named)));
        }
        return new Inventory(machines, fleet.notes());
    }

    private static Machine machine(Fleet.Machine row, int slots, Map<String, String> types) {
        Node node = row.node();
        CountryCode country = node.country();
        GeoPoint point = node.point();
        var site = new Site(
                printable(requireNonNullElse(node.host(), node.label())),
                Location.checked(
                        country == null ? null : country.code(),
                        node.city(),
                        point == null ? null : point.latitude(),
                        point == null ? null : point.longitude()),
                node.type(),
                null,
                new TreeMap<>(node.attributes()),
                printable(node.label()),
                types);
        return new Machine(
                site,
                node.host() != null,
                slots,
                requireNonNullElse(row.ports(), List.of()),
                row.taken()
                        ? PoolMachine.Status.TAKEN
                        : row.online() ? PoolMachine.Status.IN_SERVICE : PoolMachine.Status.OUT_OF_SERVICE);
    }

    private static Map<String, String> named(Map<String, AttributeType> types) {
        var named = new TreeMap<String, String>();
        types.forEach((attribute, type) -> named.put(attribute, type.toString()));
        return named;
    }

    private static String printable(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}+", " ") : text;
    }
}
