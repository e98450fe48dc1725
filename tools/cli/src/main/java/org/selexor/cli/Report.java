package org.selexor.cli;

import java.io.PrintWriter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.selexor.model.plan.Explanation;
import org.selexor.model.plan.Funnel;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestState;
import org.selexor.model.vessel.VesselDetails;

/** Vessels and explanations, for people to read. */
final class Report {
    private Report() {}

    static void print(RequestState request, PrintWriter out) {
        out.println(
                "Request  " + request.id() + " (" + request.status().wireName() + ", " + held(request) + " vessels)");
        out.println("Asked    " + Table.printable(request.text()));
        waitOf(request).ifPresent(wait -> out.println("Held up  " + wait));
        if (request.keepUntil() != null && !request.status().ended()) {
            out.println("Kept to  " + request.keepUntil().truncatedTo(ChronoUnit.SECONDS));
        }
        print(request.groups(), request.explanation(), out);
    }

    /** What it is held up by, and since when. */
    static Optional<String> waitOf(RequestState request) {
        return Optional.ofNullable(request.waitingOn())
                .map(wait -> Table.printable(wait.message()) + " Since "
                        + wait.since().truncatedTo(ChronoUnit.SECONDS) + ".");
    }

    /** Such as "2 of 3". */
    static String held(RequestState request) {
        return Group.vesselsOf(request.groups()).size() + " of "
                + request.request().vesselCount();
    }

    static void print(List<Group> groups, @Nullable Explanation explanation, PrintWriter out) {
        var table = new Table("GROUP", "VESSEL", "COUNTRY", "CITY", "TYPE", "ADDRESS", "STATE", "EXPIRES");
        for (Group group : groups) {
            for (VesselDetails vessel : group.vessels()) {
                table.add(
                        groups.size() > 1 ? group.name() : null,
                        vessel.id(),
                        vessel.country(),
                        vessel.city(),
                        vessel.nodeType().equals("unknown") ? null : vessel.nodeType(),
                        vessel.host() == null || vessel.port() == null
                                ? vessel.host()
                                : vessel.host() + ":" + vessel.port() + ":" + vessel.name(),
                        vessel.condition() != null
                                ? vessel.condition().wireName()
                                : vessel.state() == null ? null : vessel.state().wireName(),
                        vessel.expiresAt());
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
        if (explanation != null) {
            out.println(Table.printable(explanation.message()));
            Optional.ofNullable(explanation.suggestion())
                    .ifPresent(suggestion -> out.println("This works: " + Table.printable(suggestion.text())));
            explanation.funnels().forEach(funnel -> print(funnel, out));
        }
    }

    private static void print(Funnel funnel, PrintWriter out) {
        out.printf(
                Locale.ROOT, "%nGroup %s%n%,10d in the catalog%n", Table.printable(funnel.group()), funnel.catalog());
        BiConsumer<Integer, String> less = (count, why) -> {
            if (count > 0) {
                out.printf(Locale.ROOT, "%,10d %s%n", -count, why);
            }
        };
        less.accept(funnel.taken(), "taken");
        less.accept(funnel.offline(), "offline");
        for (Funnel.Step step : funnel.steps()) {
            less.accept(step.unknown(), "unknown to " + step.rule());
            less.accept(step.removed(), "removed by " + step.rule());
        }
        out.printf(Locale.ROOT, "%,10d left%n", funnel.left());
    }
}
