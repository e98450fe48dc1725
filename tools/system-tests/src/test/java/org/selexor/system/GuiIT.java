package org.selexor.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Stack;

/** Runs the browser tests in {@code web-gateway/src/main/webui/test}, which count on this fleet. */
class GuiIT {
    private static final String FLEET = """
            US,Seattle,47.61,-122.33,10
            US,Boston,42.36,-71.06,10
            US,Denver,39.74,-104.99,10
            DE,Berlin,52.52,13.40,6
            BR,São Paulo,-23.55,-46.63,4
            IS,Reykjavík,64.14,-21.90,3
            IS,Akureyri,65.68,-18.09,1
            MT,<img src=x onerror=alert(1)>,35.90,14.51,1
            MT,=1+1,35.88,14.40,1""";

    @Test
    void theGuiWorksInABrowser() {
        Path browser = Cli.needs("chromium", "chromium-browser", "google-chrome");
        Stack stack = Stack.ofFleet(FLEET, "--plugins=" + Cli.CHECKOUT.resolve("examples/custom-rule/target"));
        try {
            stack.up();
            var playwright = new ProcessBuilder("npm", "test")
                    .directory(
                            Cli.CHECKOUT.resolve("web-gateway/src/main/webui").toFile());
            playwright
                    .environment()
                    .put("SELEXOR_STACK", stack.data().resolve("stack.json").toString());
            playwright.environment().put("SELEXOR_BROWSER", browser.toString());
            Cli.Result result = Cli.run(playwright, "");
            System.out.print(result.out());
            assertThat(result.exitCode()).as(result.err()).isZero();
        } finally {
            stack.down();
        }
    }
}
