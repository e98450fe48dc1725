package org.selexor.cli.commands;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.options.ReadingOptions;
import org.selexor.cli.output.Table;
import org.selexor.model.catalog.InventoryChanges;
import org.selexor.model.catalog.InventoryStatus;
import org.selexor.model.http.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "inventory",
        description = "A pool's list of machines.",
        subcommands = {InventoryCommand.Load.class, InventoryCommand.Show.class},
        footer = {
            "%nExamples:",
            "  selexor inventory load lab.xlsx --dry-run",
            "  ansible-inventory --list | selexor inventory load -"
        })
public final class InventoryCommand {
    @Command(
            name = "load",
            description = "For operators: replaces the inventory, and shows what changes. No lease is touched.")
    static final class Load extends RemoteCommand {
        private static final int MAX_BYTES = 64 << 20;
        private static final int MAX_SHOWN = 50;

        @CommandLine.Parameters(paramLabel = "FILE", description = "Any fleet file, or - for standard input.")
        String file = "";

        @Option(names = "--dry-run", description = "Only show what would change.")
        boolean dryRun;

        @Option(names = "--force", description = "Load it even if it removes many machines.")
        boolean force;

        @Mixin
        final ReadingOptions reading = new ReadingOptions();

        @Override
        int run(Gateway gateway) throws IOException {
            var query = new TreeMap<>(reading.asPairs());
            query.putAll(Map.of("dryRun", String.valueOf(dryRun), "force", String.valueOf(force)));
            InventoryChanges changes = gateway.upload("/inventory", query, content(), InventoryChanges.class);
            changes.warnings().forEach(this::tell);
            print(changes, () -> show(changes));
            return 0;
        }

        private byte[] content() throws IOException {
            if (Files.isDirectory(Path.of(file))) {
                throw new BadInput(
                        file,
                        "this is a folder. For an Ansible inventory, give the output of ansible-inventory --list.");
            }
            try (InputStream source =
                    file.equals(ReadingOptions.STANDARD_INPUT) ? System.in : Files.newInputStream(Path.of(file))) {
                byte[] content = source.readNBytes(MAX_BYTES + 1);
                if (content.length > MAX_BYTES) {
                    throw new BadInput(file, "an upload has at most 64 MB. Compress it with gzip.");
                }
                return content;
            }
        }

        private void show(InventoryChanges changes) {
            Set<String> held = Set.copyOf(changes.stillHeld());
            list(changes.added(), machine -> "+ " + machine);
            list(changes.changed(), each -> "~ " + each.machine() + "  " + String.join("; ", each.changes()));
            list(
                    changes.removed(),
                    machine -> "- " + machine + (held.contains(machine) ? "  leaves when its lease ends" : ""));
            out().printf(
                            Locale.ROOT,
                            "%,d machines: %,d added, %,d changed, %,d removed.%s%n",
                            changes.machines(),
                            changes.added().size(),
                            changes.changed().size(),
                            changes.removed().size(),
                            changes.applied() ? "" : " That was a dry run.");
        }

        private <T> void list(List<T> items, Function<T, String> line) {
            items.stream().limit(MAX_SHOWN).map(line).map(Table::printable).forEach(out()::println);
            if (items.size() > MAX_SHOWN) {
                out().printf(Locale.ROOT, "  and %,d more, which --json shows%n", items.size() - MAX_SHOWN);
            }
        }
    }

    @Command(
            name = "show",
            description = "Says where the present inventory came from, and whether its file has been refused.")
    static final class Show extends RemoteCommand {
        @Override
        int run(Gateway gateway) throws IOException {
            InventoryStatus status = gateway.get("/inventory", InventoryStatus.class);
            print(status, () -> {
                out().println(Table.printable(
                        status.source() == null
                                ? "No inventory has been loaded yet."
                                : String.format(
                                        Locale.ROOT,
                                        "%,d machines, from %s at %s.",
                                        status.machines(),
                                        status.source(),
                                        status.loadedAt())));
                status.warnings().forEach(warning -> out().println("Note     " + Table.printable(warning)));
                Optional.ofNullable(status.problem())
                        .ifPresent(problem -> out().println("Refused  " + Table.printable(problem)));
            });
            return 0;
        }
    }
}
