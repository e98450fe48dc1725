package org.selexor.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.quarkus.runtime.configuration.DurationConverter;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.settings.Finding;
import org.selexor.settings.ValueKind;

class GivenSettingsTest {
    private final Map<String, String> environment = new HashMap<>(Map.of(
            "QUARKUS_APPLICATION_NAME", "vessel-catalog-service",
            "SELEXOR_SERVICE_TOKENS", "t".repeat(32),
            "SELEXOR_DATABASE_URL", "postgresql://db.invalid/catalog",
            "SELEXOR_CATALOG_ADVERTISE_SERVERS", "a.invalid:1, b.invalid:2",
            "SELEXOR_CATALOG_STATE_KEY", "3 5"));

    private List<Finding> check() {
        return given().check();
    }

    private GivenSettings given() {
        return new GivenSettings(new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .withSources(new EnvConfigSource(environment, 300))
                .build());
    }

    @Test
    void anotherServicesValueIsNotItsConcern() {
        environment.putAll(Map.of("SELEXOR_RULES_BUDGET", "soon", "SELEXOR_CLEARINGHOUSE_URL", ""));

        assertThat(check()).isEmpty();
    }

    @Test
    void whatTheServiceStartsWithIsOnlyAWarning() {
        environment.putAll(Map.of("SELEXOR_CATALGO_REFRESH", "1m", "SELEXOR_CATALOG_REVERSE_DNS", "ture"));

        assertThat(check())
                .containsExactly(
                        Finding.warning(
                                "SELEXOR_CATALGO_REFRESH: there is no such setting. Did you mean SELEXOR_CATALOG_REFRESH?"),
                        Finding.warning("selexor.catalog.reverse-dns: must be true or false."));
    }

    @Test
    void aMistypedVariableInTheServicesOwnGroupIsOnlyAWarning() {
        environment.put("SELEXOR_CATALOG_REFESH", "1m");

        assertThat(check()).extracting(Finding::isError).containsExactly(false);
    }

    @Test
    void eachBadOrMissingValueIsAnErrorThatQuotesNoSecret() {
        environment.putAll(Map.of("SELEXOR_SERVICE_TOKENS", "hunter2", "SELEXOR_CATALOG_STATE_KEY", ""));

        assertThat(check())
                .allMatch(Finding::isError)
                .extracting(Finding::line)
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("selexor.service-tokens: must be secrets of at least 32")
                                .doesNotContain("hunter2"),
                        line -> assertThat(line)
                                .startsWith("selexor.catalog.state-key: is not set. It must be a public key"));
    }

    @Test
    void aFileIsNeededOnlyIfItWouldBeOpened() {
        environment.put("SELEXOR_CATALOG_GEOIP_TRUST_STORE", "/no/such.pem");
        assertThat(check()).isEmpty();

        environment.put("SELEXOR_CATALOG_GEOIP_URL", "https://geoip.invalid/");
        assertThat(check())
                .containsExactly(
                        Finding.error(
                                "selexor.catalog.geoip-trust-store: Cannot read /no/such.pem. It is missing, or not open to this user."));
    }

    @Test
    void aFileWithBadContentIsBlamedOnItsSetting() {
        environment.put("SELEXOR_CATALOG_GEO_DATABASES", "/geo/a.mmdb,/geo/b.mmdb");
        var failure = new RuntimeException(new IllegalArgumentException("/geo/b.mmdb is junk"));

        assertThat(StartFailure.explain(failure, given()))
                .containsExactly("selexor.catalog.geo-databases: /geo/b.mmdb is junk");
    }

    @Test
    void aRequiredSettingMayBeGivenInQuarkussOtherWays() {
        environment.put("SELEXOR_CATALOG_ADVERTISE_SERVERS_0_", "a.invalid:1");
        environment.remove("SELEXOR_CATALOG_ADVERTISE_SERVERS");
        environment.put("QUARKUS_DATASOURCE_REACTIVE_URL", environment.remove("SELEXOR_DATABASE_URL"));
        environment.put("QUARKUS_DATASOURCE_JDBC_URL", "jdbc:${quarkus.datasource.reactive.url}");

        assertThat(check()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"5", "-5", "500ms", "1.5s", "1h30m", "10M", "7d", "PT2H", "P1DT1H", " 3s ", "soon", "5 s", "2w"})
    void aTimeIsWhatQuarkusTakesForOne(String value) {
        assertThat(ValueKind.TIME.accepts(value))
                .isEqualTo(catchThrowable(() -> DurationConverter.parseDuration(value)) == null);
    }
}
