package org.selexor.acquisition.seattle;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Typed;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.selexor.acquisition.job.JobDriver;
import org.selexor.acquisition.job.JobLease;
import org.selexor.acquisition.lease.Clearinghouse;
import org.selexor.acquisition.lease.Lender;
import org.selexor.acquisition.lease.Reply;
import org.selexor.engine.search.Limits;
import org.selexor.http.HttpProblem;
import org.selexor.model.Durations;
import org.selexor.model.account.Account;
import org.selexor.model.account.Credential;
import org.selexor.model.work.Extension;

/** Lends through a Seattle Clearinghouse, by running each job's state machine. */
@Singleton
@Typed(SeattleLender.class)
public class SeattleLender implements Lender {
    private final Clearinghouse clearinghouse;
    private final JobDriver driver;

    SeattleLender(Clearinghouse clearinghouse, JobDriver driver) {
        this.clearinghouse = clearinghouse;
        this.driver = driver;
    }

    @Override
    public Uni<Account> account(Credential credential) {
        return clearinghouse.standing(credential).map(reply -> {
            if (reply instanceof Reply.AccountHoldings standing) {
                return standing.account();
            }
            if (reply instanceof Reply.LoginRefused) {
                throw new HttpProblem(401, "The Clearinghouse does not accept this user name and API key.");
            }
            Log.warnf(
                    "A login met a Clearinghouse failure: %s",
                    Reply.asFailure(reply).cause());
            throw new HttpProblem(503, "The Clearinghouse is not answering. Try again shortly.");
        });
    }

    @Override
    public Uni<Void> serve(JobLease jobLease) {
        return driver.drive(jobLease);
    }

    /** Nothing need be asked now, since the leases are renewed as they run down. */
    @Override
    public Uni<Void> extend(Extension extension) {
        return extension.until().isAfter(Instant.now().plus(Limits.KEEP))
                ? Uni.createFrom()
                        .failure(new HttpProblem(
                                409, "A request is kept for at most " + Durations.inWords(Limits.KEEP) + " from now."))
                : Uni.createFrom().voidItem();
    }
}
