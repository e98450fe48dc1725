package org.selexor.gateway.seattle;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.model.http.BadInput;
import org.selexor.model.plan.Explanation;
import org.selexor.model.request.Group;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.RuleSpec;
import org.selexor.model.request.Status;
import org.selexor.model.vessel.NodeState;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.seattle.serialize.Value;

/** Converts the original SeleXor's requests to current ones, and current requests to its status reports. */
final class OldRequests {
    private static final String INVERT = "invert";
    private static final Set<String> NO = Set.of("false", "0");
    private static final Set<Explanation.Reason> NO_SUCH_VESSELS = Set.of(
            Explanation.Reason.IMPOSSIBLE,
            Explanation.Reason.BUSY,
            Explanation.Reason.UNDECIDED,
            Explanation.Reason.REFUSED);

    private OldRequests() {}

    static RequestSpec read(OldValue groups) {
        return new RequestSpec(
                groups.entries().values().stream().map(OldRequests::group).toList(),
                RequestSpec.Mode.PARTIAL,
                true,
                null);
    }

    /** Whether a client of the original SeleXor could have made the request. */
    static boolean isOld(RequestState request) {
        return request.request().mode() == RequestSpec.Mode.PARTIAL
                && request.request().shareNodes();
    }

    private static GroupSpec group(OldValue group) {
        String count = group.get("allocate").text().strip();
        if (!count.matches("\\d{1,9}")) {
            throw new BadInput("allocate", "\"" + count + "\" is not a number of vessels.");
        }
        List<RuleSpec> rules = group.find("rules").stream()
                .flatMap(all -> all.entries().values().stream())
                .map(OldRequests::rule)
                .toList();
        return new GroupSpec(group.path(), Integer.parseInt(count), rules, false);
    }

    private static RuleSpec rule(OldValue rule) {
        var parameters = new LinkedHashMap<String, String>();
        rule.entries()
                .forEach((name, value) -> parameters.put(name, value.value() == Value.None.NONE ? "" : value.text()));
        String invert = parameters.remove(INVERT);
        parameters.values().removeIf(String::isBlank);
        return new RuleSpec(rule.path(), parameters, invert != null && !NO.contains(invert.toLowerCase(Locale.ROOT)));
    }

    static Map<String, Object> report(RequestState request) {
        Explanation shortfall = request.explanation();
        String error =
                shortfall == null || NO_SUCH_VESSELS.contains(shortfall.reason()) || request.status() == Status.DEGRADED
                        ? null
                        : shortfall.message();
        boolean met = shortfall == null && request.status() != Status.CANCELLED;
        var groups = new LinkedHashMap<String, Object>();
        for (Group group : request.groups()) {
            boolean resolved = met || group.vessels().size() == group.count();
            String status = request.status().underWay()
                    ? "unresolved"
                    : resolved ? "resolved" : error == null ? "failed" : "error";
            groups.put(group.name(), report(group, status, status.equals("error") ? error : null));
        }
        return Map.of(
                "status",
                request.status().underWay() ? "working" : error == null ? "complete" : "error",
                "groups",
                groups);
    }

    /** The report for a refused request. The original web page shows only groups' errors, so each group carries it. */
    static Map<String, Object> refusal(RequestSpec request, String error) {
        var groups = new LinkedHashMap<String, Object>();
        Group.emptyFor(request).forEach(group -> groups.put(group.name(), report(group, "unresolved", error)));
        return Map.of("status", "error", "groups", groups);
    }

    private static Map<String, Object> report(Group group, String status, @Nullable String error) {
        var report = new HashMap<String, Object>(Map.of(
                "status", status,
                "target_num_vessels", group.count(),
                "vessels_acquired",
                        group.vessels().stream().map(OldRequests::describe).toList()));
        if (error != null) {
            report.put("error", error);
        }
        return report;
    }

    private static Map<String, Object> describe(VesselDetails vessel) {
        return Map.of(
                "handle",
                vessel.handle(),
                "node_ip",
                requireNonNull(vessel.host()),
                "node_port",
                requireNonNullElse(vessel.port(), NodeState.NO_PORT),
                "vesselname",
                vessel.name());
    }

    /** Matches the vessel by handle if one is given, since that survives a move of its node, and else by address. */
    static Predicate<VesselDetails> naming(OldValue vessel) {
        Optional<String> handle =
                vessel.find("node_handle").or(() -> vessel.find("handle")).map(OldValue::text);
        if (handle.isPresent()) {
            return held -> held.handle().toString().equals(handle.get());
        }
        List<String> address = Stream.of("node_ip", "node_port", "vesselname")
                .map(name -> vessel.get(name).text())
                .toList();
        return held -> address.equals(List.of(String.valueOf(held.host()), String.valueOf(held.port()), held.name()));
    }
}
