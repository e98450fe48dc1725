package org.selexor.acquisition.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selexor.acquisition.lease.Reply;
import org.selexor.model.account.Account;
import org.selexor.model.account.SealedCredential;
import org.selexor.model.request.Group;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.Observation;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;
import org.selexor.model.work.JobId;

class CheckMachineTest {
    private static final Instant DUE = Instant.parse("2030-01-01T00:00:00Z");
    private static final Instant STORED = DUE.plusSeconds(2);
    private static final VesselHandle HANDLE = new VesselHandle("a", "v4");

    private static JobRun check(boolean renew) {
        var request = new RequestSpec(
                List.of(new GroupSpec("0", 1, List.of(), false)), RequestSpec.Mode.PARTIAL, false, null);
        var vessel = new VesselDetails(
                "a", HANDLE, "a", "v4", "a", null, null, null, null, null, null, "home", null, Map.of(), null, null,
                null, null, DUE);
        return JobRun.start(new Job.Check(
                new JobId("alice", "r", 2),
                new SealedCredential("alice", "sealed", DUE),
                request,
                List.of(new Group("0", 1, List.of(vessel))),
                renew,
                DUE,
                null));
    }

    private static Reply standing(boolean held) {
        return new Reply.AccountHoldings(
                new Account("alice", 10, 9, 63100, false, false),
                held ? Map.of(HANDLE, new Reply.Lease(DUE, true)) : Map.of());
    }

    @ParameterizedTest
    @CsvSource({
        "false,-1,true,false",
        "false,1,true,true",
        "false,1,false,false",
        "false,3,false,true",
        "true,3,true,false"
    })
    void goesByAnotherJobsAnswerOnlyIfThatIsRecentEnough(boolean renew, int askedAt, boolean held, boolean willDo) {
        assertThat(CheckMachine.canGoBy(
                        check(renew), new AccountReplyCache.Answer(DUE.plusSeconds(askedAt), standing(held)), STORED))
                .isEqualTo(willDo);
    }

    @Test
    void aRenewalThatWasRefusedNeedsNoAnswerOfItsOwn() {
        var answer = new AccountReplyCache.Answer(STORED.plusSeconds(1), standing(true));
        JobRun refused = CheckMachine.onReply(check(true).at(new Step.Renew()), new Reply.NotEnoughCredits(), STORED)
                .run();

        assertThat(CheckMachine.canGoBy(refused, answer, STORED)).isTrue();
    }

    @Test
    void tellsTheCatalogOfAVesselThatIsLost() {
        assertThat(CheckMachine.onReply(check(false), standing(false), STORED).observations())
                .containsExactly(new Observation(HANDLE, Observation.Fact.RELEASED, STORED));
        assertThat(CheckMachine.onReply(check(false), standing(true), STORED).observations())
                .isEmpty();
    }
}
