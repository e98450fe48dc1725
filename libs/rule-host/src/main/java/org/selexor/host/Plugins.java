package org.selexor.host;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.selexor.api.rule.RulePlugin;
import org.selexor.engine.registry.Rules;
import org.selexor.model.http.BadInput;

/** Builds the registry of a process: the built-in rules, then each jar of a folder, less the rules switched off. */
public final class Plugins {
    private Plugins() {}

    /**
     * Throws {@link BadInput} for a jar that does not load, or for a disabled name that is not a rule. That error names
     * {@code disabledBy}, the setting that listed the name.
     */
    public static Rules load(Optional<Path> folder, Collection<String> disabled, String disabledBy) {
        Rules rules = Rules.builtIn();
        folder.map(Plugins::jarsIn).orElse(List.of()).forEach(jar -> install(jar, rules));
        for (String name : new LinkedHashSet<>(disabled)) {
            try {
                rules.deregister(name.strip());
            } catch (IllegalArgumentException unknown) {
                throw new BadInput(disabledBy, String.valueOf(unknown.getMessage()));
            }
        }
        return rules;
    }

    private static List<Path> jarsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new BadInput(folder.toString(), "this is not a folder that can be read.");
        }
    }

    /** Each jar has a class loader of its own, so two plug-ins can bundle different versions of a library. */
    private static void install(Path jar, Rules rules) {
        try {
            var loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, RulePlugin.class.getClassLoader());
            List<RulePlugin> plugins = ServiceLoader.load(RulePlugin.class, loader).stream()
                    .filter(plugin -> loader.equals(plugin.type().getClassLoader()))
                    .map(ServiceLoader.Provider::get)
                    .toList();
            if (plugins.isEmpty()) {
                throw new IllegalArgumentException(
                        "it lists no class in META-INF/services/" + RulePlugin.class.getName() + ".");
            }
            plugins.forEach(plugin -> plugin.install(rules));
        } catch (IOException | RuntimeException | ServiceConfigurationError | LinkageError e) {
            throw new BadInput(
                    jar.toString(),
                    "the plug-in did not load: " + (e instanceof IllegalArgumentException ? e.getMessage() : e));
        }
    }
}
