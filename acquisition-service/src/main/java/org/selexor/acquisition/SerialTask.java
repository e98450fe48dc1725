package org.selexor.acquisition;

import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.selexor.model.http.Unavailable;

/** Work that never runs twice at once. Wake-ups that come while it runs lead to one more round. */
public final class SerialTask {
    private final String name;
    private final Supplier<Uni<? extends Boolean>> round;
    private final AtomicInteger wakeUps = new AtomicInteger();

    /** Each round returns whether another should follow at once. A failed round is retried at the next wake-up. */
    public SerialTask(String name, Supplier<Uni<? extends Boolean>> round) {
        this.name = name;
        this.round = round;
    }

    public void wake() {
        if (wakeUps.getAndIncrement() == 0) {
            run();
        }
    }

    public boolean isRunning() {
        return wakeUps.get() > 0;
    }

    private void run() {
        int answered = wakeUps.get();
        Uni.createFrom()
                .<Boolean>deferred(round)
                .onFailure()
                .recoverWithItem(failure -> {
                    if (!(failure instanceof Unavailable)) {
                        Log.error(name + " failed", failure);
                    }
                    return false;
                })
                .subscribe()
                .with(again -> {
                    if (again || wakeUps.addAndGet(-answered) > 0) {
                        run();
                    }
                });
    }
}
