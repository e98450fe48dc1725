package org.selexor.acquisition.ledger;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A lease or a booking, as the calendar reads it. */
@Entity
@Immutable
@Table(name = "leases")
class LeaseRow {
    @Id
    long id;

    @Column(name = "vessel_id")
    String vesselId;

    String request;
    String username;
    String phase;

    @Formula("lower(during)")
    Instant since;

    @Formula("upper(during)")
    Instant until;

    @Column(name = "cleaned_at")
    @Nullable
    Instant cleanedAt;
}
