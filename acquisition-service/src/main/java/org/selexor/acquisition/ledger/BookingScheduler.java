package org.selexor.acquisition.ledger;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.selexor.acquisition.SerialTask;
import org.selexor.acquisition.booking.Booking;
import org.selexor.acquisition.booking.BookingPlanner;
import org.selexor.acquisition.booking.Timetable;
import org.selexor.acquisition.index.VesselFeed;
import org.selexor.acquisition.plan.Searches;
import org.selexor.engine.registry.RuleFailure;
import org.selexor.engine.registry.Rules;
import org.selexor.messaging.Sequentially;
import org.selexor.model.http.BadInput;

/**
 * Starts each booking at its time, and moves those whose machines fail. Every replica does so, and an optimistic lock
 * lets one win each change.
 */
@Singleton
class BookingScheduler {
    /** A start that is nearer than this gets a timer of its own. */
    private static final Duration SOON = Duration.ofMillis(1_500);

    /** How often a booking that could not move is tried again, until it is due. */
    private static final Duration RETRY = Duration.ofSeconds(3);

    /** How many times a round that lost a race is repeated at once. After that it waits for the next tick. */
    private static final int REPEATS = 3;

    private final BookingTable table;
    private final Timetables timetables;
    private final Leases leases;
    private final Searches searches;
    private final Rules rules;
    private final VesselFeed feed;
    private final LendingPublisher news;
    private final Vertx vertx;
    private final SerialTask rounds = new SerialTask("Looking after bookings", this::round);
    private volatile Instant timerFor = Instant.EPOCH;
    private volatile Instant retryAt = Instant.EPOCH;
    private final AtomicInteger repeats = new AtomicInteger();

    BookingScheduler(
            BookingTable table,
            Timetables timetables,
            Leases leases,
            Searches searches,
            Rules rules,
            VesselFeed feed,
            LendingPublisher news,
            Vertx vertx) {
        this.table = table;
        this.timetables = timetables;
        this.leases = leases;
        this.searches = searches;
        this.rules = rules;
        this.feed = feed;
        this.news = news;
        this.vertx = vertx;
    }

    void wake() {
        repeats.set(0);
        rounds.wake();
    }

    private Uni<Boolean> round() {
        return table.load()
                .chain(bookings -> bookings.all().isEmpty()
                        ? Uni.createFrom().item(false)
                        : feed.isLoaded()
                                .chain(loaded -> loaded
                                        ? review(bookings)
                                        : Uni.createFrom().item(false)));
    }

    /** A lease that ends just as a booking starts is closed first. */
    private Uni<Boolean> review(BookingTable.Bookings bookings) {
        Instant now = bookings.now();
        setTheTimer(bookings);
        boolean retrying = !now.isBefore(retryAt);
        retryAt = retrying ? now.plus(RETRY) : retryAt;
        Predicate<Booking> due = booking -> !booking.start().isAfter(now);
        return (bookings.all().stream().anyMatch(due)
                        ? leases.expire()
                        : Uni.createFrom().voidItem())
                .chain(() -> timetables.around(bookings))
                .chain(timetable -> {
                    var round = new Round(bookings, timetable);
                    return searches.work((calls, budget) -> new BookingPlanner(rules, calls, timetable).unsettled())
                            .chain(unsettled -> Sequentially.each(
                                    unsettled.stream()
                                            .filter(due.or(booking -> retrying || booking.trouble() == null))
                                            .toList(),
                                    round::review))
                            .map(done -> round.lostARace && repeats.incrementAndGet() <= REPEATS);
                });
    }

    private void setTheTimer(BookingTable.Bookings bookings) {
        bookings.all().stream()
                .map(Booking::start)
                .filter(start -> start.isAfter(bookings.now())
                        && start.isBefore(bookings.now().plus(SOON)))
                .min(Comparator.naturalOrder())
                .filter(start -> !start.equals(timerFor))
                .ifPresent(start -> {
                    timerFor = start;
                    vertx.setTimer(Duration.between(bookings.now(), start).toMillis() + 2, timer -> {
                        timerFor = Instant.EPOCH;
                        wake();
                    });
                });
    }

    /** Each booking has a search of its own, so that one whose rule fails holds up no other. */
    private final class Round {
        private BookingTable.Bookings read;
        private Timetable timetable;
        private boolean lostARace;

        Round(BookingTable.Bookings read, Timetable timetable) {
            this.read = read;
            this.timetable = timetable;
        }

        Uni<Void> review(Booking booking) {
            return searches.work((calls, budget) -> new BookingPlanner(rules, calls, timetable).review(booking, budget))
                    .onFailure(failure -> failure instanceof RuleFailure || failure instanceof BadInput)
                    .recoverWithUni(() -> searches.work(
                            (calls, budget) -> new BookingPlanner(rules, calls, timetable).reviewWithoutRules(booking)))
                    .chain(step -> step.map(this::take).orElseGet(Uni.createFrom()::voidItem));
        }

        private Uni<Void> take(BookingPlanner.Step step) {
            return table.take(read, step)
                    .invoke(stored -> {
                        lostARace |= !stored;
                        if (stored) {
                            read = read.afterAChange();
                            timetable = timetable.with(step.booking());
                            news.wake();
                        }
                    })
                    .replaceWithVoid();
        }
    }
}
