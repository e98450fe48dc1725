package org.selexor.settings;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.selexor.api.text.Names;

/** Tells which setting a property or an environment variable names, or was meant to name. */
public final class SettingNames {
    /**
     * Names that are not service settings: the command line's variables and properties, and the variables that
     * Kubernetes makes for each Service.
     */
    private static final Pattern NO_SETTING = Pattern.compile("SELEXOR_(URL|USER|API_KEY|CHECKOUT|TRUST_STORE)"
            + "|selexor\\.(data|plugins|terminal\\..*)"
            + "|\\w+_(SERVICE_HOST|SERVICE_PORT(_\\w+)?|PORT(_\\d+_(TCP|UDP|SCTP)(_\\w+)?)?)");

    private static final Pattern PROFILE = Pattern.compile("^(%[^.]+\\.|_[A-Za-z]+_)");
    private static final Pattern LIST_INDEX = Pattern.compile("(\\[\\d+]|_\\d+_)$");
    private static final List<String> NAMES =
            Settings.ALL.stream().map(Setting::name).toList();

    /**
     * The prefixes under which Quarkus refuses an unknown property. It ignores unknown properties elsewhere, and all
     * unknown environment variables.
     */
    private static final List<String> CLOSED_GROUPS = List.of(
            "selexor.catalog.",
            "selexor.clearinghouse.",
            "selexor.gateway.",
            "selexor.inventory.",
            "selexor.ledger.",
            "selexor.requests.",
            "selexor.rules.");

    private SettingNames() {}

    public static Optional<Setting> find(String given) {
        String name = bare(given);
        return Settings.ALL.stream()
                .filter(setting -> name.equalsIgnoreCase(setting.name()) || name.equalsIgnoreCase(setting.variable()))
                .findFirst();
    }

    /** Whether a name was meant as one of SeleXor's settings, but is not one. False for other programs' names. */
    public static boolean isMistyped(String given) {
        String name = bare(given);
        return !NO_SETTING.matcher(name).matches()
                && find(given).isEmpty()
                && (name.matches("(?i)selexor[._].*")
                        || Names.closest(name, NAMES).isPresent());
    }

    /** The services that do not start with this unknown property. */
    public static Set<String> servicesThatRefuse(String property) {
        return CLOSED_GROUPS.stream()
                .filter(property::startsWith)
                .flatMap(group ->
                        Settings.ALL.stream().filter(setting -> setting.name().startsWith(group)))
                .findFirst()
                .map(Setting::services)
                .orElse(Set.of());
    }

    /** The message for an unknown name. For an environment variable, the name that it suggests is a variable too. */
    public static String unknown(String given) {
        String name = bare(given);
        return given + ": there is no such setting. "
                + Names.closest(name, NAMES)
                        .or(() -> withMostWordsOf(name))
                        .flatMap(SettingNames::find)
                        .map(setting -> name.contains(".") ? setting.name() : setting.variable())
                        .map(nearest -> "Did you mean " + nearest + "?")
                        .orElse("See docs/configuration.md.");
    }

    /**
     * The setting that shares the most words with the name. It catches errors of more than a few letters, such as an
     * extra word or the wrong service.
     */
    private static Optional<String> withMostWordsOf(String name) {
        List<String> typed = words(name);
        List<String> telling = typed.stream()
                .filter(word -> !CLOSED_GROUPS.contains("selexor." + word + "."))
                .toList();
        return NAMES.stream()
                .filter(known -> !typed.isEmpty() && typed.get(0).equals("selexor"))
                .filter(known -> words(known.replaceFirst(".*\\.", "")).stream().anyMatch(telling::contains))
                .min(comparingLong((String known) ->
                                -words(known).stream().filter(typed::contains).count())
                        .thenComparing(comparingInt(String::length)));
    }

    private static List<String> words(String name) {
        return List.of(name.toLowerCase(Locale.ROOT).split("[._-]+"));
    }

    /** The name without a Quarkus profile, a list index, or the quotes of a map's key. */
    private static String bare(String given) {
        String name =
                LIST_INDEX.matcher(PROFILE.matcher(given).replaceFirst("")).replaceFirst("");
        return name.replace("\"", "").replace("__", "_");
    }
}
