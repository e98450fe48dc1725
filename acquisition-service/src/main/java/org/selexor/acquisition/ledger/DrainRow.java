package org.selexor.acquisition.ledger;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.selexor.model.vessel.Condition;

@Entity
@Table(name = "drains")
class DrainRow {
    @Id
    String node;

    @Enumerated(EnumType.STRING)
    Condition condition;

    String reason;
    boolean evicts;

    @Column(insertable = false, updatable = false)
    Instant since;
}
