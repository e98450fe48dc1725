package org.selexor.system.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.selexor.system.harness.Client.each;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.selexor.model.Json;
import org.selexor.seattle.Transcript;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Stack;

/** The commands that call a gateway. */
@Timeout(300)
class CommandsIT {
    private final Stack stack = Stack.shared();
    private final Client user = stack.user(6);
    private final Map<String, String> environment = new HashMap<>();

    @TempDir
    Path home;

    private Cli.Result type(String input, String... arguments) {
        ProcessBuilder command = Cli.command(arguments);
        command.environment().putAll(Map.of("XDG_CONFIG_HOME", home.toString()));
        command.environment().putAll(environment);
        return Cli.run(command, input);
    }

    private Cli.Result local(int exitCode, String... arguments) {
        environment.put("SELEXOR_USER", user.login().username());
        Cli.Result result = type(
                "",
                Stream.concat(Stream.of(arguments), Stream.of("--data=" + stack.data()))
                        .toArray(String[]::new));
        assertThat(result.exitCode()).as("%s", result).isEqualTo(exitCode);
        return result;
    }

    private JsonNode json(int exitCode, String... arguments) {
        return Json.read(
                local(
                                exitCode,
                                Stream.concat(Stream.of(arguments), Stream.of("--json"))
                                        .toArray(String[]::new))
                        .out(),
                JsonNode.class);
    }

    @Test
    void aRequestFromGetToRelease() {
        Cli.Result got = local(0, "get", "us: 2 vessels in the US; de: 1 vessel in Germany");
        assertThat(got.err()).endsWith("fulfilled, 3 of 3 vessels\n").doesNotContain("\r", "\033");
        JsonNode request = json(0, "status");
        String id = request.path("id").asText();
        assertThat(each(request, "handle")).hasSameElementsAs(user.held());
        assertThat(got.out()).contains(id).contains(each(request, "id"));
        assertThat(json(0, "list", "--open").path("items")).containsExactly(request);

        assertThat(each(json(0, "renew", id.substring(0, 8)), "expiresAt"))
                .allMatch(end -> Instant.parse(end).isAfter(Instant.now().plus(Duration.ofDays(6))));
        assertThat(local(2, "release", id, "--group", "fr").err()).contains("Its groups are: us, de.");
        assertThat(each(json(0, "release", id, "--group", "us"), "country")).containsExactly("DE");
        assertThat(local(0, "release", id).out()).contains("released");
        assertThat(user.held()).isEmpty();
        assertThat(local(0, "status", id, "--history").out()).contains("Renewed.");
        assertThat(local(2, "renew", id).err()).contains("has ended");
    }

    @Test
    void exitCodesTellFailuresApart() {
        assertThat(json(1, "get", "90 vessels in Iceland").path("status").asText())
                .isEqualTo("failed");
        assertThat(local(2, "get", "3 vessels in Germny").err()).contains("Did you mean Germany?");
        assertThat(local(2, "status", "../account").err()).contains("is not a request's id");
        for (String url : List.of("http://127.0.0.1:99999", "http://a..b", "127.0.0.1")) {
            assertThat(type("key\n", "login", "--user=x", "--url=" + url))
                    .isEqualTo(new Cli.Result(2, "", "selexor: --url: must look like https://host:port.\n"));
        }
        environment.put("SELEXOR_API_KEY", "WRONG");
        assertThat(local(3, "list").err()).contains("does not accept");
    }

    @Test
    void theCatalogAndTheRulesAreListed() {
        assertThat(json(0, "vessels", "--all").path("items").findValuesAsText("id"))
                .hasSize(user.get("/vessels").json().path("total").asInt())
                .hasSizeGreaterThan(1000)
                .doesNotHaveDuplicates();
        assertThat(local(0, "vessels", "--country", "United States", "--state", "free", "--limit", "2")
                        .out()
                        .lines()
                        .skip(1))
                .hasSize(2)
                .allMatch(line -> line.matches(".* US .* free"));
        assertThat(local(0, "rules").out()).contains("location_different (group)", "city|country");
    }

    @Test
    void aLoginIsSavedForItsOwnerAndItsServerOnly() throws IOException {
        Path file = home.resolve("selexor/login.json");
        String[] login = {
            "login", "--url", user.gateway(), "--user", user.login().username()
        };
        assertThat(type("WRONG\n", login).exitCode()).isEqualTo(3);
        assertThat(file).doesNotExist();
        assertThat(type(user.login().apiKey() + "\n", login).out())
                .startsWith("Logged in as " + user.login().username());
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(type("", "list").exitCode()).isZero();

        environment.put("SELEXOR_URL", user.gateway() + "/elsewhere");
        assertThat(type("", "list").err()).contains("You are not logged in at");
        environment.clear();
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
        assertThat(type("", "list").err()).contains("chmod 600");
        type("", "logout");
        assertThat(file).doesNotExist();
    }

    @Test
    void aPrivateKeyFileLogsIn() throws IOException {
        Path key = Files.writeString(
                home.resolve(user.login().username() + ".privatekey"), Transcript.cast("alice", "private key"));
        String[] login = {
            "login", "--key-file=" + key, "--url=" + user.gateway(), "--clearinghouse=" + user.clearinghouse()
        };
        assertThat(type("", login).err()).contains("is not the private key that the Clearinghouse has");
        user.direct("set_public_key", Transcript.cast("alice", "public key"));
        assertThat(type("", login).exitCode()).isZero();
        assertThat(home.resolve("selexor/login.json"))
                .content()
                .contains(user.login().apiKey());
    }

    @Test
    void aPrivateKeyFileOfAnUnknownUserGetsPlainWords() throws IOException {
        Path key = Files.writeString(home.resolve("nobody.privatekey"), Transcript.cast("alice", "private key"));

        assertThat(type(
                        "",
                        "login",
                        "--key-file=" + key,
                        "--url=" + user.gateway(),
                        "--clearinghouse=" + user.clearinghouse()))
                .isEqualTo(new Cli.Result(
                        3,
                        "",
                        "selexor: The Clearinghouse has no user named nobody. Give your user name with --user.\n"));
    }

    @Test
    void bashCompletesCommandsAndOptions() throws IOException {
        Cli.needs("bash");
        Path script = Files.writeString(
                home.resolve("completion"), Cli.run("completion").out());
        String complete =
                "source \"$0\"; COMP_WORDS=(selexor release --gr); COMP_CWORD=2; COMP_LINE='selexor release --gr'; _complete_selexor; echo $COMPREPLY";
        assertThat(Cli.run(new ProcessBuilder("bash", "-c", complete, script.toString()), "")
                        .out())
                .isEqualTo("--group\n");
    }
}
