package org.selexor.acquisition;

/** SQL that the readers of the queue share. */
public final class QueueSql {
    /**
     * The rows of the queue that still count, joined with their jobs. Listing the ids keeps PostgreSQL from scanning a
     * month of ended jobs.
     */
    public static final String WITH_JOBS = """
            queue join jobs on jobs.id = job and jobs.id = any(array(select job from queue)) and run is not null and not aborted""";

    private QueueSql() {}
}
