package org.selexor.request;

import jakarta.inject.Singleton;
import org.selexor.request.life.Lifecycle;
import org.selexor.request.life.Policy;

/** Makes the plain classes injectable. */
final class Beans {
    @jakarta.enterprise.inject.Produces
    @Singleton
    Lifecycle lifecycle(RequestsConfig config) {
        return new Lifecycle(new Policy(config.checkEvery(), config.repairPause(), config.maxRepairs()));
    }
}
