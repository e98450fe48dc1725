package org.selexor.catalog.probe;

import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.selexor.catalog.CatalogConfig;
import org.selexor.catalog.store.Passes;
import org.selexor.catalog.store.VesselsTopicBackfill;
import org.selexor.model.catalog.CatalogStatus;

/** Runs a pass over the fleet at start, at every refresh and on request, unless another replica is running it. */
@ApplicationScoped
public class PassScheduler {
    /** The pause after a pass in which no node answered. That is more likely a fault than the truth, so it is short. */
    private static final Duration AFTER_SILENCE = Duration.ofSeconds(30);

    private record Running(Progress progress, Cancellable work) {}

    private final Fleet fleet;
    private final Passes passes;
    private final VesselsTopicBackfill lostTopic;
    private final Duration refresh;
    private final AtomicBoolean ticking = new AtomicBoolean();
    private volatile boolean started;
    private volatile @Nullable Running running;

    PassScheduler(Fleet fleet, Passes passes, VesselsTopicBackfill lostTopic, CatalogConfig config) {
        this.lostTopic = lostTopic;
        this.fleet = fleet;
        this.passes = passes;
        this.refresh = config.refresh();
    }

    /** The scheduler's first tick comes a second or more later, and a new stack waits for the first pass. */
    void start(@Observes StartupEvent event) {
        tick().subscribe().with(done -> {}, failure -> Log.warnf("The first pass has to wait: %s", failure));
    }

    /** Does nothing while an earlier call is at work. */
    @Scheduled(every = "1s", skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    Uni<Void> tick() {
        return ticking.compareAndSet(false, true)
                ? Uni.createFrom().deferred(this::keepOrClaim).eventually(() -> ticking.set(false))
                : Uni.createFrom().voidItem();
    }

    private Uni<Void> keepOrClaim() {
        Running own = running;
        if (own != null) {
            return passes.keep(own.progress.snapshot())
                    .invoke(kept -> {
                        if (!kept) {
                            own.work.cancel();
                            running = null;
                        }
                    })
                    .replaceWithVoid();
        }
        Uni<Void> asked = started
                ? Uni.createFrom().voidItem()
                : lostTopic.refillIfEmpty().chain(passes::request).invoke(() -> started = true);
        return asked.chain(passes::claim)
                .invoke(number -> number.map(Progress::new).ifPresent(this::begin))
                .replaceWithVoid();
    }

    /** Starts a pass. After it ends, the next tick finds that the claim is gone and clears {@code running}. */
    private void begin(Progress progress) {
        Cancellable work = fleet.refresh(progress)
                .onFailure()
                .invoke(failure -> Log.error("A pass failed", failure))
                .onItemOrFailure()
                .transformToUni((done, failure) -> {
                    CatalogStatus.Pass pass = progress.snapshot();
                    boolean silent = failure != null || pass.answered() == 0;
                    Log.logf(silent ? Logger.Level.WARN : Logger.Level.INFO, "Finished %s", pass);
                    return passes.finish(
                            pass,
                            failure == null,
                            silent && AFTER_SILENCE.compareTo(refresh) < 0 ? AFTER_SILENCE : refresh);
                })
                .subscribe()
                .with(done -> {}, failure -> {
                    running = null;
                    Log.error("The end of a pass was not recorded", failure);
                });
        running = new Running(progress, work);
    }
}
