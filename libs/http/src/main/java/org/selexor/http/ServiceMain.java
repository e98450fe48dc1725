package org.selexor.http;

import io.quarkus.runtime.ApplicationLifecycleManager;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.annotations.QuarkusMain;
import io.quarkus.runtime.configuration.ConfigUtils;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.selexor.settings.Finding;

/** Starts a service. If its settings are wrong, it exits with a line for each mistake and no stack trace. */
@QuarkusMain
public final class ServiceMain {
    private ServiceMain() {}

    public static void main(String[] arguments) {
        GivenSettings given = givenSettings();
        List<Finding> findings = given.check();
        if (findings.stream().anyMatch(Finding::isError)) {
            findings.forEach(ServiceMain::print);
            System.exit(1);
        }
        Quarkus.run(null, (status, failure) -> exit(status, failure, given), arguments);
    }

    private static GivenSettings givenSettings() {
        return new GivenSettings(ConfigUtils.configBuilder().build());
    }

    private static void exit(int status, @Nullable Throwable failure, GivenSettings given) {
        if (failure != null) {
            List<String> lines = StartFailure.explain(failure, given);
            lines.stream().map(Finding::error).forEach(ServiceMain::print);
            if (lines.isEmpty()) {
                Logger.getLogger(ServiceMain.class).error("Failed to start", failure);
            }
        }
        ApplicationLifecycleManager.getDefaultExitCodeHandler().accept(status, failure);
    }

    /** The log is not used, since it is itself set up from the settings. */
    private static void print(Finding finding) {
        System.err.println((finding.isError() ? "ERROR " : "WARN ") + finding.line());
    }

    /** Warnings wait for the log, so that they have its format. */
    @Singleton
    static class Warnings {
        void log(@Observes StartupEvent started) {
            givenSettings()
                    .check()
                    .forEach(finding -> Logger.getLogger(ServiceMain.class).warn(finding.line()));
        }
    }
}
