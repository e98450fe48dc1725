package org.selexor.acquisition;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.InstantSource;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.selexor.acquisition.index.LiveCatalog;
import org.selexor.engine.registry.Rules;
import org.selexor.host.Plugins;
import org.selexor.messaging.Sealer;

/** Makes the plain classes injectable. */
final class Beans {
    @Produces
    @Singleton
    @Startup
    Sealer sealer(@ConfigProperty(name = "selexor.sealing-keys") List<String> keys) {
        return new Sealer(keys);
    }

    @Produces
    @Singleton
    @Startup
    Rules rules(EngineConfig config) {
        return Plugins.load(config.plugins(), config.disabled().orElse(List.of()), "selexor.rules.disabled");
    }

    @Produces
    @Singleton
    LiveCatalog catalog() {
        return new LiveCatalog(InstantSource.system());
    }
}
