package org.selexor.acquisition.ledger;

import static java.util.stream.Collectors.toMap;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import org.selexor.acquisition.booking.Timetable;
import org.selexor.acquisition.plan.Offer;
import org.selexor.acquisition.plan.ReservedSlots;
import org.selexor.acquisition.plan.Searches;

/** Loads the {@link Timetable} that changes to bookings are planned against. */
@Singleton
class Timetables {
    private final LedgerOffer offer;
    private final ReservedSlots promises;
    private final Searches searches;

    Timetables(LedgerOffer offer, ReservedSlots promises, Searches searches) {
        this.offer = offer;
        this.promises = promises;
        this.searches = searches;
    }

    /** The bookings are read first, so that their revision covers the rest. */
    Uni<Timetable> around(BookingTable.Bookings bookings) {
        return Uni.combine()
                .all()
                .unis(offer.outlook(), promises.all())
                .withUni((supplier, slots) -> searches.work((calls, budget) -> {
                    Offer.Outlook outlook = supplier.get();
                    return new Timetable(
                            bookings.now(),
                            outlook.catalog(),
                            outlook.leases(),
                            slots,
                            bookings.all(),
                            outlook.credits().entrySet().stream()
                                    .collect(toMap(
                                            Map.Entry::getKey,
                                            user -> user.getValue().limit())));
                }));
    }
}
