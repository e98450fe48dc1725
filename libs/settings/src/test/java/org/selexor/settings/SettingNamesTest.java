package org.selexor.settings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingNamesTest {
    @ParameterizedTest
    @CsvSource({
        "selexor.catalog.refesh,selexor.catalog.refresh",
        "selexor.catalgo.refresh,selexor.catalog.refresh",
        "selxor.catalog.refresh,selexor.catalog.refresh",
        "selexor.catalog.refresh-interval,selexor.catalog.refresh",
        "selexor.refresh,selexor.catalog.refresh",
        "selexor.catalog.allowedRanges,selexor.catalog.allowed-ranges",
        "selexor.catalog.node-types.hom.ranges,selexor.catalog.node-types.home.ranges",
        "SELEXOR_CATALGO_REFRESH,SELEXOR_CATALOG_REFRESH",
        "SELEXOR_SEALING_KEY,SELEXOR_SEALING_KEYS"
    })
    void aMistypedNameGetsTheNearest(String typed, String nearest) {
        assertThat(SettingNames.isMistyped(typed)).isTrue();
        assertThat(SettingNames.unknown(typed))
                .isEqualTo(typed + ": there is no such setting. Did you mean " + nearest + "?");
    }

    @Test
    void aNameThatIsLikeNoneGetsTheDocs() {
        assertThat(SettingNames.unknown("selexor.catalog.colour")).endsWith("See docs/configuration.md.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELEXOR_CATALOG_NODE_TYPES_HOME_RANGES",
                "SELEXOR_CATALOG_ADVERTISE_SERVERS_0_",
                "selexor.catalog.advertise-servers[1]",
                "selexor.catalog.node-types.\"home\".names",
                "%prod.selexor.catalog.refresh",
                "SELEXOR_URL",
                "SELEXOR_USER",
                "SELEXOR_API_KEY",
                "SELEXOR_CHECKOUT",
                "SELEXOR_PORT",
                "SELEXOR_SERVICE_HOST",
                "SELEXOR_GATEWAY_SERVICE_PORT_HTTP",
                "SELEXOR_GATEWAY_PORT_8080_TCP_ADDR",
                "quarkus.http.port",
                "PATH"
            })
    void otherSpellingsAndOtherProgramsNamesAreNoMistake(String name) {
        assertThat(SettingNames.isMistyped(name)).isFalse();
    }
}
