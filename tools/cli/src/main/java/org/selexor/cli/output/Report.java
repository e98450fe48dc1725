package org.selexor.cli.output;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.io.PrintWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.AttributeNames;
import org.selexor.model.WireNamed;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Funnel;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RequestState;
import org.selexor.model.request.Status;
import org.selexor.model.vessel.Holder;
import org.selexor.model.vessel.VesselDetails;

/** Vessels and explanations, for people to read. */
public final class Report {
    private Report() {}

    public static void print(RequestState request, PrintWriter out) {
        out.println("Request  " + request.id() + " (" + summary(request) + ")");
        out.println("Asked    " + Table.printable(request.text()));
        request.warnings().forEach(warning -> out.println("Note     " + Table.printable(warning)));
        Instant start = request.request().startAt();
        if (request.booked() != null && start != null) {
            out.println("Booked   " + LocalTimes.of(start) + " to "
                    + LocalTimes.of(start.plus(requireNonNull(request.request().keepFor()))));
        } else {
            waitOf(request).ifPresent(wait -> out.println("Held up  " + wait));
        }
        if (request.keepUntil() != null
                && (request.status() == null || !request.status().ended())) {
            out.println("Kept to  " + LocalTimes.of(request.keepUntil()));
        }
        print(requireNonNullElse(request.booked(), request.groups()), mentionedIn(request.request()), out);
        explain(request.explanation(), false, out);
        if (request.status() == Status.FAILED) {
            suggestWaiting(request.request(), request.expectedAt(), out);
        }
    }

    /** What the request is waiting for, and since when. */
    static Optional<String> waitOf(RequestState request) {
        return Optional.ofNullable(request.waitingOn())
                .map(wait -> Table.printable(wait.message())
                        + (request.booked() != null
                                ? ""
                                : " Since " + LocalTimes.of(wait.since()) + "." + expected(request.expectedAt())));
    }

    /** A sentence about the expected start, with a leading space. Empty if no start is expected. */
    private static String expected(@Nullable Instant at) {
        return at == null ? "" : " Expected to start at " + LocalTimes.of(at) + ".";
    }

    /** Says when the request could start if it waited. Not for a booking, whose explanation already says when. */
    public static void suggestWaiting(RequestSpec request, @Nullable Instant expectedAt, PrintWriter out) {
        if (expectedAt != null && request.startAt() == null) {
            out.println("It could wait." + expected(expectedAt));
        }
    }

    /** Such as "working, 2 of 3 vessels". It says "machines" if the server's text of the request does. */
    public static String summary(RequestState request) {
        List<Group> booked = request.booked();
        return (booked == null
                        ? name(request.status()) + ", " + held(request)
                        : "booked, " + Group.vesselsOf(booked).size() + " of "
                                + request.request().vesselCount())
                + (request.text().matches("(?s)([^;]*: )?\\d+ (\\S+ )?machine.*") ? " machines" : " vessels");
    }

    /** The value's name, or "other" for null, which is how a value added by a later release is read. */
    public static String name(@Nullable WireNamed value) {
        return value == null ? "other" : value.wireName();
    }

    /** Such as "2 of 3". */
    public static String held(RequestState request) {
        return Group.vesselsOf(request.groups()).size() + " of "
                + request.request().vesselCount();
    }

    /** The attributes that the request's rules name. */
    public static List<String> mentionedIn(RequestSpec request) {
        return request.groups().stream()
                .flatMap(group -> group.rules().stream())
                .flatMap(rule -> Stream.of("name", "attribute")
                        .flatMap(
                                parameter -> Stream.ofNullable(rule.parameters().get(parameter))))
                .map(name -> new Attribute(name).name())
                .distinct()
                .toList();
    }

    /**
     * Prints vessels as a table. A machine of a file or a pool is shown by its label, and a Seattle vessel by its id. A
     * column that would only repeat another is left out.
     */
    public static void print(List<Group> groups, List<String> mentioned, PrintWriter out) {
        List<VesselDetails> vessels = Group.vesselsOf(groups);
        boolean byLabel = vessels.stream().allMatch(VesselDetails::goesByLabel);
        Set<String> known = vessels.stream()
                .flatMap(vessel -> vessel.attributes().keySet().stream())
                .collect(toSet());
        List<String> attributes = mentioned.stream()
                .flatMap(name -> AttributeNames.resolve(name, known)
                        .filter(found -> found.equals(name) || !Attribute.STANDARD.contains(new Attribute(name)))
                        .stream())
                .filter(name -> !vessels.stream()
                        .allMatch(vessel ->
                                vessel.label().equals(vessel.attributes().get(name))))
                .distinct()
                .toList();
        boolean twoNames =
                vessels.stream().anyMatch(vessel -> !vessel.label().equals(byLabel ? vessel.node() : vessel.host()));
        boolean addresses = !byLabel
                || vessels.stream()
                        .anyMatch(vessel ->
                                vessel.host() != null && !vessel.host().equals(vessel.label()));
        var headings = new ArrayList<>(List.of(
                "GROUP",
                byLabel ? "MACHINE" : "VESSEL",
                byLabel ? "ID" : "MACHINE",
                "COUNTRY",
                "CITY",
                "TYPE",
                "ADDRESS"));
        attributes.forEach(name -> headings.add(Table.printable(name).toUpperCase(Locale.ROOT)));
        headings.addAll(List.of("STATE", "HOLDER", "EXPIRES", "REASON"));
        var table = new Table(headings.toArray(String[]::new));
        for (Group group : groups) {
            for (VesselDetails vessel : group.vessels()) {
                var cells = new ArrayList<@Nullable Object>(Arrays.asList(
                        groups.size() > 1 ? group.name() : null,
                        byLabel
                                ? vessel.label() + (vessel.name().equals("v1") ? "" : " (" + vessel.name() + ")")
                                : vessel.id(),
                        !twoNames ? null : byLabel ? vessel.node() : vessel.label(),
                        vessel.country(),
                        vessel.city(),
                        vessel.nodeType().equals("unknown") ? null : vessel.nodeType(),
                        addresses ? address(vessel) : null));
                attributes.forEach(name ->
                        cells.add(Optional.ofNullable(vessel.attributes().get(name))
                                .filter(value -> !value.isEmpty())
                                .orElse(null)));
                cells.add(
                        vessel.condition() != null
                                ? vessel.condition().wireName()
                                : vessel.state() == null ? null : vessel.state().wireName());
                Holder holder = vessel.holder();
                cells.add(holder == null ? null : holder.user());
                cells.add(holder == null ? vessel.expiresAt() : holder.until());
                cells.add(vessel.reason());
                table.add(cells.toArray());
            }
        }
        table.print(out);
        groups.stream()
                .filter(group -> group.minDistanceKm() != null)
                .forEach(group -> out.printf(
                        Locale.ROOT,
                        "%s at least %,.1f km apart%s.%n",
                        groups.size() > 1 ? "Group " + Table.printable(group.name()) + " is" : "They are",
                        group.minDistanceKm(),
                        Objects.equals(group.optimal(), true)
                                ? ", which is the most possible"
                                : ", the most found in the time"));
        for (Group group : groups) {
            group.aims()
                    .forEach(aim -> out.printf(
                            "%s\"%s\": at worst %s, %s.%n",
                            groups.size() > 1 ? "Group " + Table.printable(group.name()) + ", " : "",
                            Table.printable(aim.clause()),
                            Table.printable(aim.worst()),
                            aim.optimal() ? "which is the best possible" : "the best found in the time"));
        }
    }

    private static @Nullable String address(VesselDetails vessel) {
        return vessel.host() == null || vessel.port() == null
                ? vessel.host()
                : vessel.host() + ":" + vessel.port() + ":" + vessel.name();
    }

    public static void explain(@Nullable Explanation explanation, boolean ofFile, PrintWriter out) {
        if (explanation != null) {
            out.println(Table.printable(explanation.message()));
            Optional.ofNullable(explanation.suggestion())
                    .ifPresent(suggestion -> out.println("This works: " + Table.printable(suggestion.text())));
            explanation.funnels().forEach(funnel -> print(funnel, ofFile, out));
        }
    }

    private static void print(Funnel funnel, boolean ofFile, PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "%nGroup %s%n%,10d in the %s%n",
                Table.printable(funnel.group()),
                funnel.catalog(),
                ofFile ? "file" : "catalog");
        BiConsumer<Integer, String> less = (count, why) -> {
            if (count > 0) {
                out.printf(Locale.ROOT, "%,10d %s%n", -count, why);
            }
        };
        less.accept(funnel.taken(), "taken");
        less.accept(funnel.offline(), ofFile ? "out of service" : "offline");
        for (Funnel.Step step : funnel.steps()) {
            less.accept(step.unknown(), "unknown for \"" + Table.printable(step.clause()) + "\"");
            less.accept(step.removed(), "removed by \"" + Table.printable(step.clause()) + "\"");
        }
        out.printf(Locale.ROOT, "%,10d left%n", funnel.left());
    }
}
