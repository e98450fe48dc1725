package org.selexor.catalog;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.selexor.catalog.inventory.InventoryFleet;
import org.selexor.catalog.probe.Fleet;
import org.selexor.catalog.seattle.SeattleTestbed;
import org.selexor.http.PoolMode;

final class Beans {
    @Produces
    @Singleton
    @Startup
    Fleet fleet(PoolMode pool, Instance<InventoryFleet> inventory, Instance<SeattleTestbed> seattle) {
        return pool.isOn() ? inventory.get() : seattle.get();
    }
}
