package org.selexor.acquisition.lease;

import io.smallrye.mutiny.Uni;
import org.selexor.acquisition.job.JobLease;
import org.selexor.model.account.Account;
import org.selexor.model.account.Credential;
import org.selexor.model.work.Extension;
import org.selexor.model.work.Job;

/** Whoever lends the vessels: a Seattle Clearinghouse, or a pool's own ledger. A setting chooses one. */
public interface Lender {
    /** Fails with a 401 or a 503. */
    Uni<Account> account(Credential credential);

    /** Whether the job ends so soon that its request need not be told when it begins. */
    default boolean settlesAtOnce(Job.Acquire job) {
        return false;
    }

    /** Works on the job. Completes when it has ended, or another job lease has it. */
    Uni<Void> serve(JobLease jobLease);

    /** Fails with a 409 that says how long is possible, unless the request may be kept that long. */
    Uni<Void> extend(Extension extension);
}
