package org.selexor.cli.process;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.selexor.cli.output.AnsibleInventory;
import org.selexor.cli.output.Table;
import org.selexor.model.http.BadInput;
import org.selexor.model.json.JsonValues;
import org.selexor.model.request.Group;
import org.selexor.model.vessel.VesselDetails;

/** Tells a command which machines it has, through variables and files. No value is ever put into a shell script. */
public final class LeaseEnvironment implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("selexor");
    private final Map<String, String> variables = new TreeMap<>();

    /** {@code lease} is written as JSON. */
    public LeaseEnvironment(List<Group> groups, Object lease) throws IOException {
        Path inventory = Files.writeString(folder.resolve("inventory.yml"), AnsibleInventory.of(groups));
        set(
                "SELEXOR_LEASE",
                Files.writeString(folder.resolve("lease.json"), JsonValues.write(lease) + "\n")
                        .toString());
        set("SELEXOR_INVENTORY", inventory.toString());
        set("ANSIBLE_INVENTORY", inventory.toString());
        set("SELEXOR_HOSTS", hosts(Group.vesselsOf(groups)));
        for (Group group : groups) {
            String name =
                    "SELEXOR_HOSTS_" + group.name().toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_");
            if (variables.containsKey(name)) {
                close();
                throw new BadInput(
                        group.name(), "another group has the variable " + name + " too. Give it another name.");
            }
            set(name, hosts(group.vessels()));
        }
    }

    private static String hosts(List<VesselDetails> vessels) {
        return vessels.stream()
                .map(vessel -> requireNonNullElse(vessel.host(), vessel.label()))
                .collect(joining(" "));
    }

    public void set(String name, String value) {
        variables.put(name, Table.printable(value));
    }

    /** Prepares a command with these variables, and without the group variables of an enclosing {@code run}. */
    public ProcessBuilder command(List<String> words) {
        var command = new ProcessBuilder(words);
        command.environment().keySet().removeIf(name -> name.startsWith("SELEXOR_HOSTS_"));
        command.environment().putAll(variables);
        return command;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (NoSuchFileException | UncheckedIOException removed) {
            // The command has already removed the files.
        }
    }
}
