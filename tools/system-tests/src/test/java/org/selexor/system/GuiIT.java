package org.selexor.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Stack;

/** Runs the browser tests in {@code web-gateway/src/main/webui/test}, which count on these fleets. */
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
    void theGuiWorksOnASeattleTestbed() {
        test(
                "seattle",
                Stack.ofFleet(FLEET, "--plugins=" + Cli.CHECKOUT.resolve("examples/custom-rule/target")),
                Map.of());
    }

    @Test
    void theGuiWorksOnAPool(@TempDir Path folder) throws IOException {
        Path lab = Files.writeString(
                folder.resolve("lab.csv"),
                Files.readString(Cli.CHECKOUT.resolve("examples/lab.csv"))
                        + "<img src=x onerror=alert(1)>,,board,<b>odd</b>,arm64,4,4 GB,32 GB,1 Gbps,,Debian 12,r1,sw1a,pdu1,,,ok\n");
        test(
                "pool",
                new Stack(
                        "--inventory=" + lab,
                        "--set=selexor.ledger.cleaning=true",
                        "--set=selexor.ledger.cleaning-time=1s",
                        "--set=selexor.ledger.cleaning-attempts=1"),
                Map.of("SELEXOR_INVENTORY_FILE", lab.toString()));
    }

    private static void test(String folder, Stack stack, Map<String, String> variables) {
        // The headless shell opens no window for a page, so it takes far less processor time.
        Path browser = Cli.needs("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
        try {
            stack.up();
            var playwright = new ProcessBuilder(
                            "npm",
                            "test",
                            "--",
                            "test/" + folder + "/",
                            "--output=../../../target/browser-tests/" + folder)
                    .directory(
                            Cli.CHECKOUT.resolve("web-gateway/src/main/webui").toFile());
            playwright.environment().putAll(variables);
            playwright
                    .environment()
                    .put("SELEXOR_STACK", stack.data().resolve("stack.json").toString());
            playwright.environment().put("SELEXOR_BROWSER", browser.toString());
            Cli.Result result = Cli.run(playwright, "", Cli.WHOLE_SUITE);
            System.out.print(result.out());
            assertThat(result.exitCode()).as(result.err()).isZero();
        } finally {
            stack.down();
        }
    }
}
