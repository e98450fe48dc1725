package org.selexor.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.selexor.cli.options.DataOptions;
import org.selexor.cli.options.KafkaOptions;
import org.selexor.cli.output.Table;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.Page;
import org.selexor.stack.DeadLetters;
import org.selexor.stack.StackInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "dead-letters",
        description = "For operators: lists the messages that a service could not handle, or sends them again.",
        footer = {
            "%nExamples:",
            "  selexor dead-letters --kafka kafka:9092",
            "  selexor dead-letters --replay 3,4",
            "  selexor dead-letters --replay-all"
        })
public final class DeadLettersCommand extends BaseCommand {
    private static final int MAX_KEY_SHOWN = 40;

    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT",
            description = "The bootstrap servers (default: the local stack's).")
    @Nullable
    String servers;

    @Option(names = "--replay", paramLabel = "ID", split = ",", description = "Send these to their topics again.")
    final List<String> replay = new ArrayList<>();

    @Option(names = "--replay-all", description = "The same for all that have not been replayed.")
    boolean replayAll;

    @Option(names = "--all", description = "Also list those that have been replayed.")
    boolean all;

    @Option(names = "--json", description = "Print them as JSON.")
    boolean json;

    @Mixin
    final KafkaOptions config = new KafkaOptions();

    @Mixin
    final DataOptions data = new DataOptions();

    @Override
    public Integer call() throws IOException {
        var topic = new DeadLetters(servers(), config.read());
        var chosen = new LinkedHashSet<>(replay);
        if (replayAll) {
            topic.list().stream().filter(letter -> !letter.replayed()).forEach(letter -> chosen.add(letter.id()));
        }
        if (chosen.isEmpty()) {
            print(topic.list().stream()
                    .filter(letter -> all || !letter.replayed())
                    .toList());
        } else {
            topic.replay(chosen);
            print(topic.list().stream()
                    .filter(letter -> chosen.contains(letter.id()))
                    .toList());
            err().println("Replayed " + chosen.size() + ". One that fails again comes back under a new id.");
        }
        return 0;
    }

    private String servers() throws IOException {
        return servers != null
                ? servers
                : data.get()
                        .runningStack()
                        .map(StackInfo::kafka)
                        .orElseThrow(() -> new BadInput("--kafka", "is needed, since no local stack is running."));
    }

    private void print(List<DeadLetters.Letter> letters) throws IOException {
        if (json) {
            printJson(new Page<>(letters, letters.size(), null));
        } else if (letters.isEmpty()) {
            err().println("There are no dead letters.");
        } else {
            var table = new Table("ID", "TIME", "TOPIC", "KEY", "KIND", "REQUEST", "REPLAYED", "REASON");
            letters.forEach(letter -> table.add(
                    letter.id(),
                    letter.at(),
                    letter.topic(),
                    shortened(letter.key()),
                    letter.kind(),
                    letter.request(),
                    letter.replayed() ? "yes" : null,
                    letter.reason()));
            table.print(out());
        }
    }

    /** Shortens a message's key, since a node's key has hundreds of digits. */
    private static @Nullable String shortened(@Nullable String key) {
        return key == null || key.length() <= MAX_KEY_SHOWN ? key : key.substring(0, MAX_KEY_SHOWN) + "...";
    }
}
