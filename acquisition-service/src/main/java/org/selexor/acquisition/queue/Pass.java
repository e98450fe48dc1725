package org.selexor.acquisition.queue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.engine.registry.RuleFailure;
import org.selexor.engine.schedule.Forecast;
import org.selexor.engine.schedule.Hold;
import org.selexor.engine.schedule.Schedule;
import org.selexor.engine.schedule.ScheduleRequest;
import org.selexor.engine.search.Budget;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;

/** One pass over the queue, with no I/O: whose turn has come, the slots of the others, and what they are to be told. */
final class Pass {
    /** The share of the remaining budget that one job's search may use, so that no search stalls the pass. */
    private static final double SHARE_OF_ONE = 0.2;

    /**
     * A forecast is reported again once it has moved by more than this and by more than a tenth of the wait. A change
     * of wording alone is reported after this long, or at once if there is no forecast.
     */
    private static final Duration WORTH_TELLING = Duration.ofSeconds(30);

    private final Schedule schedule;
    private final Function<Job.Acquire, ScheduleRequest> asks;
    private final boolean catalogIsComplete;
    private final Instant now;

    Pass(Schedule schedule, Function<Job.Acquire, ScheduleRequest> asks, boolean catalogIsComplete, Instant now) {
        this.schedule = schedule;
        this.asks = asks;
        this.catalogIsComplete = catalogIsComplete;
        this.now = now;
    }

    /** The slots of those whose turn has come, which a schedule must begin with. */
    static List<Hold> promisedIn(List<QueueEntry> queue) {
        return queue.stream()
                .filter(QueueEntry::called)
                .flatMap(place -> Stream.ofNullable(place.slot()))
                .flatMap(slot -> Hold.promised(slot.vessels(), slot.start(), slot.end()).stream())
                .toList();
    }

    /** Takes the queue oldest first, and gives the places that have changed. */
    List<QueueEntry> over(List<QueueEntry> queue, Budget budget, Consumer<QueueEntry> atWorkOn) {
        queue.stream().filter(QueueEntry::called).forEach(this::spendCredits);
        var changed = new ArrayList<QueueEntry>();
        for (QueueEntry place : queue) {
            atWorkOn.accept(place);
            QueueEntry next = place.called() ? place : reconsider(place, budget.share(SHARE_OF_ONE));
            if (!next.equals(place)) {
                changed.add(next);
            }
        }
        return changed;
    }

    /**
     * Replans a waiting job. A job that can only fail gets its turn too, so that it reports why. So does an undecided
     * one, since the job's own search has more time.
     */
    private QueueEntry reconsider(QueueEntry place, Budget budget) {
        RequestSpec request = place.job().request();
        Forecast forecast;
        try {
            forecast = schedule.add(asks.apply(place.job()), budget);
        } catch (RuleFailure | BadInput failure) {
            return place.calledWith(null);
        }
        QueueEntry.Slot slot = forecast instanceof Forecast.Slot found ? stored(found) : null;
        boolean called = forecast instanceof Forecast.Slot found
                ? found.isNow()
                : forecast.equals(Forecast.None.UNDECIDED)
                        || (catalogIsComplete && forecast.equals(Forecast.None.IMPOSSIBLE));
        return called ? place.calledWith(slot) : waiting(place, slot, () -> schedule.describe(request, forecast));
    }

    private static QueueEntry.Slot stored(Forecast.Slot slot) {
        return new QueueEntry.Slot(
                slot.vessels().stream()
                        .flatMap(List::stream)
                        .sorted(Comparator.comparing(VesselHandle::toString))
                        .toList(),
                slot.start(),
                slot.end());
    }

    private void spendCredits(QueueEntry place) {
        ScheduleRequest ask = asks.apply(place.job());
        ask.credits().use(now, now.plus(ask.length()), ask.request().vesselCount());
    }

    private QueueEntry waiting(QueueEntry place, QueueEntry.@Nullable Slot slot, Supplier<String> why) {
        QueueEntry.LastReport told = place.told();
        Instant start = slot == null ? null : slot.start();
        if (told == null || hasMoved(told.start(), start)) {
            told = new QueueEntry.LastReport(why.get(), start, now);
        } else if (start == null || told.at().plus(WORTH_TELLING).isBefore(now)) {
            String message = why.get();
            told = wording(message).equals(wording(told.message()))
                    ? told
                    : new QueueEntry.LastReport(message, start, now);
        }
        return new QueueEntry(place.job(), false, slot, told);
    }

    /** The message without its time, which is reported again only when the forecast moves. */
    private static String wording(String message) {
        int time = message.lastIndexOf(" until ");
        return time < 0 ? message : message.substring(0, time);
    }

    private boolean hasMoved(@Nullable Instant told, @Nullable Instant start) {
        if (told == null || start == null) {
            return (told == null) != (start == null);
        }
        Duration moved = Duration.between(told, start).abs();
        return moved.compareTo(WORTH_TELLING) > 0 && moved.multipliedBy(10).compareTo(Duration.between(now, start)) > 0;
    }
}
