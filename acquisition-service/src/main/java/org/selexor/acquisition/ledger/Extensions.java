package org.selexor.acquisition.ledger;

import static java.util.stream.Collectors.toSet;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.selexor.acquisition.booking.Booking;
import org.selexor.acquisition.booking.BookingPlanner;
import org.selexor.acquisition.plan.Searches;
import org.selexor.engine.registry.RuleFailure;
import org.selexor.engine.registry.Rules;
import org.selexor.http.HttpProblem;
import org.selexor.model.Durations;
import org.selexor.model.TimeFormats;
import org.selexor.model.http.BadInput;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Extension;

/** Makes leases longer, for extensions and renewals alike. The bookings in their way are moved if they can be. */
@Singleton
class Extensions {
    /** {@code limit} says what stands in the way of a later end, if that is short of the one that was wanted. */
    record Granted(Instant until, @Nullable String limit) {}

    private final Leases leases;
    private final BookingTable table;
    private final Timetables timetables;
    private final Searches searches;
    private final Rules rules;
    private final LeaseTerms terms;

    Extensions(
            Leases leases,
            BookingTable table,
            Timetables timetables,
            Searches searches,
            Rules rules,
            LedgerConfig config) {
        this.leases = leases;
        this.table = table;
        this.timetables = timetables;
        this.searches = searches;
        this.rules = rules;
        this.terms = LeaseTerms.of(config);
    }

    /** Extends as far as possible towards the wanted end, for a renewal. */
    Uni<Granted> asFarAsPossible(Extension extension) {
        return extend(extension, true).map(granted -> granted.orElse(new Granted(extension.until(), null)));
    }

    /** Extends to the wanted end, or else changes nothing and fails with a 409 that says how long is possible. */
    Uni<Void> wholly(Extension extension) {
        return extend(extension, false)
                .invoke(found -> {
                    Granted granted =
                            found.orElseThrow(() -> new HttpProblem(409, "The request holds nothing to keep."));
                    if (granted.limit != null) {
                        throw new HttpProblem(409, granted.limit);
                    }
                })
                .replaceWithVoid();
    }

    /** Empty if the request holds nothing. */
    private Uni<Optional<Granted>> extend(Extension extension, boolean orLess) {
        return table.load()
                .chain(read -> leases.standing(extension.user(), extension.request())
                        .chain(standing -> standing.held().isEmpty()
                                ? Uni.createFrom().item(Optional.<Granted>empty())
                                : attempt(extension, orLess, read, standing)));
    }

    private Uni<Optional<Granted>> attempt(
            Extension extension, boolean orLess, BookingTable.Bookings read, RequestLedgerState standing) {
        Instant end = standing.held().stream()
                .map(RequestLedgerState.Lease::until)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        // A command that is running finishes on a drained machine, but nobody is given more time on one.
        Granted allowed = !orLess && standing.held().stream().anyMatch(RequestLedgerState.Lease::drained)
                ? new Granted(end, "One of its machines has been drained.")
                : allowed(extension.until().truncatedTo(ChronoUnit.MILLIS), end, standing, read.now());
        return makeRoom(read, standing.held(), allowed.until).chain(reach -> {
            Booking obstacle = reach.obstacle();
            String zone = extension.timeZone();
            String limit = obstacle == null
                    ? allowed.limit
                    : "A booking by " + obstacle.job().user() + " from " + TimeFormats.inWords(obstacle.start(), zone)
                            + " is in the way, and cannot move to other machines.";
            var granted = Optional.of(
                    new Granted(reach.until(), limit == null ? null : limit + howLong(end, reach.until(), zone)));
            return (limit != null && !orLess) || !reach.until().isAfter(end)
                    ? Uni.createFrom().item(granted)
                    : table.extend(read, extension.request(), reach)
                            .chain(stored -> stored ? Uni.createFrom().item(granted) : extend(extension, orLess));
        });
    }

    private Granted allowed(Instant wanted, Instant end, RequestLedgerState standing, Instant now) {
        Instant until = terms.allowed(wanted, standing.since()).truncatedTo(ChronoUnit.MILLIS);
        return standing.creditsOverTime(now)
                .firstShortage(end, standing.held().size())
                .filter(until::isAfter)
                .map(shortage -> new Granted(shortage, "A booking of yours needs the credits."))
                .orElse(new Granted(
                        until,
                        until.isBefore(wanted)
                                ? "This pool lends for at most " + Durations.inWords(terms.longest()) + "."
                                : null));
    }

    private Uni<BookingPlanner.ExtensionPlan> makeRoom(
            BookingTable.Bookings read, List<RequestLedgerState.Lease> held, Instant until) {
        if (read.all().isEmpty()) {
            return Uni.createFrom().item(new BookingPlanner.ExtensionPlan(until, List.of(), null));
        }
        Set<VesselHandle> vessels =
                held.stream().map(RequestLedgerState.Lease::handle).collect(toSet());
        Duration margin = held.stream()
                .map(RequestLedgerState.Lease::margin)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return timetables
                .around(read)
                .chain(timetable -> searches.work((calls, budget) ->
                                new BookingPlanner(rules, calls, timetable).extend(vessels, until, margin, budget))
                        .onFailure(failure -> failure instanceof RuleFailure || failure instanceof BadInput)
                        .recoverWithUni(
                                () -> searches.work((calls, budget) -> new BookingPlanner(rules, calls, timetable)
                                        .extendWithoutRules(vessels, until, margin))));
    }

    private static String howLong(Instant end, Instant possible, @Nullable String zone) {
        Duration longer = Duration.between(end, possible);
        return longer.toSeconds() < 1
                ? " The request can be kept until " + TimeFormats.inWords(end, zone) + ", and no longer."
                : " The request can be kept until " + TimeFormats.inWords(possible, zone) + ", which is "
                        + Durations.inWords(longer) + " longer.";
    }
}
