package org.selexor.acquisition.job;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "jobs")
class JobRow {
    @Id
    String id;

    @Column(insertable = false, updatable = false)
    long position;

    String username;
    boolean aborted;

    @Nullable
    String run;

    @Nullable
    Instant endedAt;
}
