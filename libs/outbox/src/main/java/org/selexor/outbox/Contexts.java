package org.selexor.outbox;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.function.Supplier;

/** Gives each piece of work its own Vert.x context, since Hibernate sessions and trace spans are tied to one. */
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
