package org.selexor.system.contract;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.selexor.cli.Selexor;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Contract;
import picocli.CommandLine;

/** All that a program can count on, one fact a line: the documents in {@code api/}, the commands and the rule API. */
final class Promises {
    private static final Set<String> PROSE = Set.of("description", "summary", "title", "example", "examples", "info");
    private static final Set<String> WRITTEN_BY_PLUG_INS =
            Set.of("RulePlugin", "VesselRule", "GroupRule", "ConstraintRule", "Preprocessor");
    private static final Pattern DEMANDS_MORE = Pattern.compile(
            "routes\\.json/\\$defs/(New\\w+|Selection)/required .*|openapi\\.yaml/components/parameters/\\w+/required true|required .*");

    private Promises() {}

    static SortedSet<String> current() throws IOException {
        var facts = new TreeSet<String>();
        try (Stream<Path> schemas = Files.list(Contract.FOLDER.resolve("schemas"))) {
            Stream.concat(
                            Stream.of("openapi.yaml", "asyncapi.yaml"),
                            schemas.map(file -> "schemas/" + file.getFileName()))
                    .forEach(file -> facts.addAll(of(file.replace("schemas/", ""), Contract.read(file))));
        }
        Selexor.commandLine()
                .getSubcommands()
                .forEach((name, command) -> command.getCommandSpec().options().stream()
                        .flatMap(option -> Stream.of(option.names()))
                        .forEach(option -> facts.add("selexor " + name + " " + option)));
        Selexor.commandLine()
                .getSubcommands()
                .forEach((name, command) -> command.getCommandSpec().args().stream()
                        .filter(argument -> argument.required() && argument.group() == null)
                        .forEach(argument -> facts.add("required of selexor " + name + ": "
                                + (argument instanceof CommandLine.Model.OptionSpec option
                                        ? option.longestName()
                                        : argument.paramLabel()))));
        new ClassFileImporter()
                .importPath(Cli.CHECKOUT.resolve("libs/rule-api/target/classes")).stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                                && !Set.of("equals", "hashCode", "toString").contains(member.getName()))
                        .forEach(member -> {
                            String fact = (member.getOwner().getName() + "." + member.getName() + " "
                                            + member.getDescriptor())
                                    .replaceAll("org[./]selexor[./]api[./]|java/(lang|util)/", "");
                            facts.add(fact);
                            if (member.getModifiers().contains(JavaModifier.ABSTRACT)
                                    && WRITTEN_BY_PLUG_INS.contains(
                                            member.getOwner().getSimpleName())) {
                                facts.add("required of a plug-in: " + fact);
                            }
                        });
        return facts;
    }

    static Set<String> of(String path, JsonNode document) {
        var facts = new TreeSet<String>();
        if (document.isValueNode()) {
            // An input keeps its promise while any one of its choices does.
            facts.add((path.contains("/$defs/New") ? path.replace("/anyOf", "") : path) + " " + document.asText());
        } else if (document.isArray()) {
            // Of one type a program may assume more than of two, so a list of types is one fact.
            if (path.endsWith("/type")) {
                facts.add(path + " " + document);
            } else {
                document.forEach(item -> facts.addAll(of(path, item)));
            }
        }
        document.propertyStream()
                .filter(field -> path.endsWith("/properties") || !PROSE.contains(field.getKey()))
                .forEach(field -> facts.addAll(of(path + "/" + field.getKey(), field.getValue())));
        return facts;
    }

    static List<String> breaks(Collection<String> released, Set<String> now) {
        return Stream.concat(
                        released.stream()
                                .filter(fact -> !now.contains(fact) && !fact.startsWith("required "))
                                .map(fact -> "gone: " + fact),
                        now.stream()
                                .filter(fact -> DEMANDS_MORE.matcher(fact).matches()
                                        && !released.contains(fact)
                                        && !isOfANewCommand(fact, released))
                                .map(fact -> "demanded: " + fact))
                .toList();
    }

    private static boolean isOfANewCommand(String fact, Collection<String> released) {
        return fact.startsWith("required of selexor ")
                && !released.contains(fact.replaceFirst("required of (.*?):.*", "$1 --help"));
    }
}
