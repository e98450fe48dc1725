package org.selexor.http;

import io.quarkus.runtime.QuarkusBindException;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.selexor.model.http.BadInput;
import org.selexor.settings.Setting;
import org.selexor.settings.SettingNames;
import org.selexor.settings.ValueKind;

/** Explains a failed start in plain lines, if a setting is at fault. */
final class StartFailure {
    /** SmallRye Config tells which setting it refused only in the text of its messages. */
    private static final Pattern REFUSED = Pattern.compile(
            "SRCFG000(?<code>11|14|39|40|41|50): (?:The config property |.* in property )?(?<name>\\S+)(?<rest>.*)");

    private static final Pattern TYPE = Pattern.compile("SRCFG\\d+: Expected (an? \\w+ value)");
    private static final Pattern CHOICES = Pattern.compile("allowed values: (\\S+)");

    private StartFailure() {}

    /** The lines to print. Empty for a defect or an outage, whose stack trace should be shown instead. */
    static List<String> explain(Throwable failure, GivenSettings given) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(50)
                .toList();
        List<String> refused = causes.stream()
                .flatMap(cause ->
                        REFUSED.matcher(String.valueOf(cause.getMessage())).results())
                .flatMap(match -> refusal(match.group()).stream())
                .distinct()
                .toList();
        return refused.isEmpty()
                ? causes.stream()
                        .flatMap(cause -> plainLine(cause, given).stream())
                        .limit(1)
                        .toList()
                : refused;
    }

    private static Optional<String> refusal(String message) {
        Matcher match = REFUSED.matcher(message);
        if (!match.matches()) {
            return Optional.empty();
        }
        String name = match.group("name");
        Optional<Setting> setting = SettingNames.find(name);
        return Optional.of(
                switch (match.group("code")) {
                    case "50" -> SettingNames.unknown(name);
                    case "11" ->
                        message.replaceFirst(
                                ".* expand value (\\S+) in property (\\S+).*", "$2: refers to $1, which is not set.");
                    case "39" ->
                        setting.map(Setting::badValue).orElseGet(() -> name + ": " + expected(match.group("rest")));
                    default -> setting.map(Setting::badValue).orElse(name + ": needs a value.");
                });
    }

    /** What one of Quarkus's own settings expects, as far as its converter's complaint tells. */
    private static String expected(String complaint) {
        Matcher type = TYPE.matcher(complaint);
        Matcher choices = CHOICES.matcher(complaint);
        if (type.find()) {
            return "must be " + type.group(1) + ".";
        } else if (choices.find()) {
            return "must be one of " + choices.group(1).replace(",", ", ") + ".";
        }
        return complaint.contains("Invalid duration")
                ? "must be " + ValueKind.TIME.expected() + "."
                : "has a value that cannot be read. Quarkus's configuration reference says what it takes.";
    }

    private static Optional<String> plainLine(Throwable cause, GivenSettings given) {
        if (cause instanceof QuarkusBindException bind) {
            return Optional.of("quarkus.http.port: cannot listen on " + bind.getHost() + ":" + bind.getPort()
                    + ". The port is in use, or the address is not this machine's.");
        }
        String message = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        if (cause instanceof BadInput || cause instanceof IllegalArgumentException) {
            Optional<String> aboutAFile = given.withPathIn(message).map(setting -> setting.name() + ": " + message);
            if (aboutAFile.isPresent()) {
                return aboutAFile;
            }
        }
        return cause instanceof BadInput || cause instanceof ConfigurationException
                ? Optional.of(message)
                : Optional.empty();
    }
}
