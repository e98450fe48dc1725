package org.selexor.request;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.selexor.request.life.Lifecycle;
import org.selexor.request.life.Policy;

/** Makes the plain classes injectable. */
final class Beans {
    @Produces
    @Singleton
    Lifecycle lifecycle(RequestsConfig config) {
        return new Lifecycle(new Policy(config.checkEvery(), config.repairPause(), config.maxRepairs()));
    }
}
