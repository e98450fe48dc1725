package org.selexor.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Contract;

/** The boundaries between modules, checked on every module's compiled classes. */
class ArchitectureIT {
    private static final String[] SERVICES = {
        "org.selexor.gateway..", "org.selexor.request..", "org.selexor.acquisition..", "org.selexor.catalog.."
    };
    private static final String[] TOOLS = {
        "org.selexor.simulator..", "org.selexor.stack..", "org.selexor.cli..", "org.selexor.benchmarks.."
    };
    private static final String[] FRAMEWORKS = {
        "io.quarkus..", "io.smallrye..", "io.vertx..", "jakarta..", "org.hibernate..", "org.apache.kafka.."
    };

    private static final String PATH = "jakarta.ws.rs.Path";

    private static JavaClasses product;

    @BeforeAll
    static void importEveryModule() throws IOException {
        List<Path> modules = Pattern.compile("<module>(.*)</module>")
                .matcher(Files.readString(Cli.CHECKOUT.resolve("pom.xml")))
                .results()
                .map(module -> Cli.CHECKOUT.resolve(module.group(1)).resolve("target/classes"))
                .filter(Files::exists)
                .toList();
        product = new ClassFileImporter().importPaths(modules);
    }

    @Test
    void onlyAServiceItselfUsesItsClasses() {
        for (String service : SERVICES) {
            classes()
                    .that()
                    .resideInAPackage(service)
                    .should()
                    .onlyHaveDependentClassesThat()
                    .resideInAPackage(service)
                    .check(product);
        }
    }

    @Test
    void nothingInProductionKnowsTheSimulatorOrTheLocalStack() {
        noClasses()
                .that()
                .resideOutsideOfPackages(TOOLS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(TOOLS)
                .check(product);
    }

    @Test
    void onlyTheAdaptersAndTheSimulatorKnowSeattle() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..seattle..", "org.selexor.simulator..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.selexor.seattle..")
                .check(product);
    }

    @Test
    void theRuleApiStandsAlone() {
        classes()
                .that()
                .resideInAPackage("org.selexor.api..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.selexor.api..", "java..", "org.jspecify..")
                .check(product);
    }

    @Test
    void builtInRulesUseOnlyTheRuleApi() {
        classes()
                .that()
                .resideInAPackage("org.selexor.engine.rules")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.selexor.engine.rules",
                        "org.selexor.api..",
                        "org.selexor.gazetteer",
                        "java..",
                        "org.jspecify..")
                .check(product);
    }

    @Test
    void logicKnowsNoFramework() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.selexor.model..",
                        "org.selexor.engine..",
                        "org.selexor.request.life..",
                        "org.selexor.catalog.node..")
                .or()
                .haveSimpleNameEndingWith("Machine")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(FRAMEWORKS)
                .check(product);
    }

    @Test
    void theEngineHasNoFilesNetworkClockOrRandomnessOfItsOwn() {
        noClasses()
                .that()
                .resideInAPackage("org.selexor.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(Math.class, "random")
                .orShould()
                .callConstructor(Random.class)
                .orShould()
                .callConstructor(SplittableRandom.class)
                .check(product);
    }

    @Test
    void servicesNeverBlockOnAResult() {
        noClasses()
                .that()
                .resideInAnyPackage(SERVICES)
                .or()
                .resideInAnyPackage("org.selexor.outbox..", "org.selexor.messaging..", "org.selexor.seattle..")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("UniAwait")
                .orShould()
                .callMethod(Thread.class, "sleep", long.class)
                .orShould()
                .callMethod(CompletableFuture.class, "join")
                .check(product);
    }

    @Test
    void modulesHaveNoCycles() {
        slices().matching("org.selexor.(*)..").should().beFreeOfCycles().check(product);
    }

    @Test
    void theExampleConsumerUsesNothingOfTheProduct() {
        classes()
                .that()
                .resideInAPackage("org.selexor.consumer")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.selexor.consumer", "java..", "org.apache.kafka..", "com.fasterxml.jackson..")
                .check(product);
    }

    @Test
    void everyRouteOfTheGatewayIsDescribed() {
        List<String> routes = product.stream()
                .filter(type -> type.getPackageName().startsWith("org.selexor.gateway") && type.isAnnotatedWith(PATH))
                .flatMap(type -> type.getMethods().stream())
                .flatMap(method -> Stream.of("GET", "POST", "DELETE", "PUT", "PATCH")
                        .filter(verb -> method.isAnnotatedWith("jakarta.ws.rs." + verb))
                        .map(verb -> verb + " "
                                + ("/" + pathOf(method.getOwner()) + "/" + pathOf(method))
                                        .replaceAll("/+", "/")
                                        .replaceFirst("/$", "")))
                .toList();
        assertThat(routes)
                .hasSizeGreaterThan(15)
                .allSatisfy(
                        route -> assertThat(Contract.routes()).anyMatch(described -> Contract.fits(route, described)));
        assertThat(Contract.routes())
                .allSatisfy(described -> assertThat(routes).anyMatch(route -> Contract.fits(route, described)));
    }

    private static String pathOf(HasAnnotations<?> annotated) {
        return annotated
                .tryGetAnnotationOfType(PATH)
                .flatMap(path -> path.get("value"))
                .map(String::valueOf)
                .orElse("");
    }
}
