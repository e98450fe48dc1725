package org.selexor.outbox;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.function.Supplier;

/** Hibernate ties a session to the Vert.x context, and tracing a span, so each piece of work gets a context of its own. */
final class Contexts {
    private Contexts() {}

    static Context fresh(Vertx vertx) {
        Context context = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
        VertxContextSafetyToggle.setContextSafe(context, true);
        return context;
    }

    static <T> Uni<T> isolated(Vertx vertx, Supplier<Uni<? extends T>> work) {
        return Uni.createFrom()
                .<T>deferred(work)
                .runSubscriptionOn(task -> fresh(vertx).runOnContext(start -> task.run()));
    }
}
