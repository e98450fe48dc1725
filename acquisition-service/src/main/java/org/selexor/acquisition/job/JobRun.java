package org.selexor.acquisition.job;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.vessel.VesselHandle;
import org.selexor.model.work.Job;

/**
 * A job and how far it has come. It is stored as JSON.
 *
 * @param avoid vessels that this job will not ask for: the user had them already, or they were refused
 * @param calls how many acquire calls have been answered or have failed
 * @param failures how many calls have failed
 */
public record JobRun(Job job, Step step, List<Group> held, Set<VesselHandle> avoid, int calls, int failures) {

    public static JobRun start(Job job) {
        if (job instanceof Job.Acquire acquire) {
            return new JobRun(job, new Step.CheckCredits(), Group.emptyFor(acquire.request()), Set.of(), 0, 0);
        }
        return new JobRun(
                job, new Step.Release(((Job.Release) job).handles(), new Step.Done(null)), List.of(), Set.of(), 0, 0);
    }

    RequestSpec request() {
        return ((Job.Acquire) job).request();
    }

    /** The vessels of a plan that are not held. */
    List<VesselHandle> missingFrom(List<Group> plan) {
        Set<VesselHandle> own = Set.copyOf(Group.handlesOf(held));
        return Group.handlesOf(plan).stream()
                .filter(handle -> !own.contains(handle))
                .toList();
    }

    JobRun at(Step next) {
        return new JobRun(job, next, held, avoid, calls, failures);
    }

    JobRun holding(List<Group> groups) {
        return new JobRun(job, step, groups, avoid, calls, failures);
    }

    JobRun avoiding(Collection<VesselHandle> more) {
        return new JobRun(
                job, step, held, Stream.concat(avoid.stream(), more.stream()).collect(toSet()), calls, failures);
    }

    JobRun called() {
        return new JobRun(job, step, held, avoid, calls + 1, failures);
    }

    JobRun failed() {
        return new JobRun(job, step, held, avoid, calls, failures + 1);
    }
}
