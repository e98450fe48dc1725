package org.selexor.catalog;

import io.quarkus.runtime.configuration.DurationConverter;
import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.time.Duration;
import java.util.HashMap;
import java.util.stream.Stream;

public final class Configs {
    private Configs() {}

    /** Settings as {@code name=value}, over defaults that reach nothing. */
    public static CatalogConfig of(String... settings) {
        var builder = new SmallRyeConfigBuilder()
                .withMapping(CatalogConfig.class)
                .withConverter(CidrAddress.class, 200, Inet::parseCidrAddress)
                .withConverter(Duration.class, 200, DurationConverter::parseDuration);
        var values = new HashMap<String, String>();
        Stream.concat(
                        Stream.of("advertise-servers=127.0.0.1:1", "state-key=3 5", "reverse-dns=false"),
                        Stream.of(settings))
                .map(setting -> setting.split("=", 2))
                .forEach(pair -> values.put("selexor.catalog." + pair[0], pair[1]));
        return builder.withSources(new PropertiesConfigSource(values, "test", 100))
                .build()
                .getConfigMapping(CatalogConfig.class);
    }
}
