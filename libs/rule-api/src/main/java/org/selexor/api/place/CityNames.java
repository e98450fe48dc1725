package org.selexor.api.place;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.selexor.api.text.Names;

/** The English, local and former names of some well-known cities. The list is model-written. */
public final class CityNames {
    /** By country and folded name. GeoNames' own name comes first. */
    private static final Map<String, List<String>> NAMES = load();

    private CityNames() {}

    /** All the names of the city, the usual one first. For most cities that is just the name given. */
    public static List<String> of(CountryCode country, String name) {
        return NAMES.getOrDefault(country.code() + Names.fold(name), List.of(name));
    }

    /** The usual name, {@linkplain Names#fold folded}. */
    public static String folded(CountryCode country, String name) {
        String folded = Names.fold(name);
        List<String> names = NAMES.get(country.code() + folded);
        return names == null ? folded : Names.fold(names.get(0));
    }

    private static Map<String, List<String>> load() {
        try (InputStream in = requireNonNull(CityNames.class.getResourceAsStream("city-names.tsv"))) {
            var byName = new HashMap<String, List<String>>();
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                List<String> names = List.of(line.substring(3).split("\t", -1));
                names.forEach(name -> byName.put(line.substring(0, 2) + Names.fold(name), names));
            }
            return byName;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
