package org.selexor.acquisition;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.InstantSource;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.selexor.acquisition.index.LiveCatalog;
import org.selexor.acquisition.lease.Lender;
import org.selexor.acquisition.ledger.LedgerLender;
import org.selexor.acquisition.ledger.LedgerOffer;
import org.selexor.acquisition.plan.Offer;
import org.selexor.acquisition.seattle.SeattleLender;
import org.selexor.acquisition.seattle.SeattleOffer;
import org.selexor.engine.catalog.Catalog;
import org.selexor.engine.registry.Rules;
import org.selexor.host.Plugins;
import org.selexor.http.PoolMode;
import org.selexor.messaging.Sealer;

/** Produces the beans of plain classes, and chooses between the pool and Seattle implementations. */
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
    LiveCatalog catalog(PoolMode pool) {
        return new LiveCatalog(InstantSource.system(), pool.isOn() ? Catalog.ofFile(List.of()) : Catalog.EMPTY);
    }

    @Produces
    @Singleton
    @Startup
    Lender lender(PoolMode pool, Instance<LedgerLender> ledger, Instance<SeattleLender> seattle) {
        return pool.isOn() ? ledger.get() : seattle.get();
    }

    @Produces
    @Singleton
    Offer offer(PoolMode pool, Instance<LedgerOffer> ledger, Instance<SeattleOffer> seattle) {
        return pool.isOn() ? ledger.get() : seattle.get();
    }
}
