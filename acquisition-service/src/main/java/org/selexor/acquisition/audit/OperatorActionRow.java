package org.selexor.acquisition.audit;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "operator_actions")
class OperatorActionRow {
    @Id
    String id;

    @Column(insertable = false, updatable = false)
    long position;

    Instant at;
    String operator;
    String action;
    String outcome;
}
