package org.selexor.stack;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.selexor.model.Json;
import org.selexor.settings.Settings;

/**
 * A stack that lends its own machines. The data folder stores that fact and the inventory and ledger settings.
 * Otherwise a start without the cleaning settings would lend machines as their last holders left them.
 */
record Pool(Map<String, String> settings) {
    private static final String OPERATOR = "selexor.ledger.operator";
    private static final String OPERATOR_KEY = "selexor.ledger.operator-key";

    static Path fileIn(DataFolder data) {
        return data.root().resolve("pool.json");
    }

    /**
     * Merges the given pool settings with the stored ones, and saves them. An empty value restores a setting's default.
     * Returns empty for a Seattle testbed.
     */
    static Optional<Testbed> settle(StackOptions options, DataFolder data) throws IOException {
        Optional<Pool> earlier = DataFolder.read(fileIn(data), Pool.class);
        if (earlier.isEmpty() && !options.asksForAPool()) {
            return Optional.empty();
        } else if (options.asksForSeattle()) {
            throw new StackException(
                    data.root() + " is a pool. For a Seattle testbed, choose another folder with --data.");
        } else if (data.hasServedSeattle()) {
            throw new StackException(
                    data.root() + " holds a Seattle testbed. For a pool, choose another folder with --data.");
        }
        var kept = new TreeMap<>(earlier.map(Pool::settings).orElse(Map.of()));
        options.settings().forEach((name, value) -> {
            if (StackOptions.isOfAPool(name)) {
                kept.put(name, value);
            }
        });
        kept.values().removeIf(String::isEmpty);
        DataFolder.write(fileIn(data), Json.write(new Pool(kept)));

        var all = new TreeMap<>(kept);
        all.put(Settings.POOL, "true");
        all.put("selexor.catalog.refresh", "1m");
        all.putIfAbsent(OPERATOR, "admin");
        all.putIfAbsent(
                OPERATOR_KEY, HexFormat.of().formatHex(Base64.getDecoder().decode(data.secret("operator-key"))));
        return Optional.of(new Testbed(
                List.of(new StackInfo.User(requireNonNull(all.get(OPERATOR)), requireNonNull(all.get(OPERATOR_KEY)))),
                all));
    }
}
