package org.selexor.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.cli.Failure;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.client.Login;
import org.selexor.cli.options.DataOptions;
import org.selexor.cli.output.Table;
import org.selexor.cli.seattle.KeyFile;
import org.selexor.model.account.Account;
import org.selexor.model.http.BadInput;
import org.selexor.stack.StackInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "login",
        description =
                "Checks a login and saves it, for your eyes only. The API key is asked for, or read from standard input or SELEXOR_API_KEY.",
        footer = {
            "%nExamples:",
            "  selexor login --url https://selexor.example.org --user alice",
            "  selexor login --url https://selexor.example.org --key-file alice.privatekey \\",
            "      --clearinghouse https://clearinghouse.example.org/xmlrpc/"
        })
public final class LoginCommand extends BaseCommand {
    private static final String KEY_SUFFIX = ".privatekey";

    @Option(names = "--url", description = "The gateway (default: SELEXOR_URL, or the local stack).")
    @Nullable
    String url = System.getenv("SELEXOR_URL");

    @Option(
            names = "--user",
            paramLabel = "NAME",
            description = "Your user name (default: SELEXOR_USER, or the key file's name).")
    @Nullable
    String user = System.getenv("SELEXOR_USER");

    @Option(
            names = "--key-file",
            paramLabel = "FILE",
            description = "Your Seattle private key. It decrypts your API key here, and is sent nowhere.")
    @Nullable
    Path keyFile;

    @Option(
            names = "--clearinghouse",
            paramLabel = "URL",
            description = "With --key-file: its XML-RPC address (default: the local stack's).")
    @Nullable
    String clearinghouse;

    @Option(
            names = "--trust-store",
            paramLabel = "FILE",
            description =
                    "PEM certificates to trust for the gateway (default: SELEXOR_TRUST_STORE) or, with --key-file, for the Clearinghouse.")
    @Nullable
    Path trustStore;

    @Option(names = "--json", description = "Print the account as JSON.")
    boolean json;

    @Mixin
    final DataOptions data = new DataOptions();

    @Override
    public Integer call() throws IOException {
        Optional<StackInfo> stack = data.get().runningStack();
        String gateway = Login.checkedUrl(
                "--url",
                Optional.ofNullable(url)
                        .or(() -> stack.map(StackInfo::gateway))
                        .orElseThrow(() -> new BadInput("--url", "is needed, since no local stack is running.")));
        String name = Optional.ofNullable(user)
                .or(() -> Optional.ofNullable(keyFile)
                        .map(file -> String.valueOf(file.getFileName()))
                        .filter(file -> file.endsWith(KEY_SUFFIX))
                        .map(file -> file.replace(KEY_SUFFIX, "")))
                .orElseThrow(() -> new BadInput("--user", "is needed: your user name."));
        String apiKey = keyFile == null
                ? askForKey()
                : KeyFile.apiKey(
                        keyFile,
                        name,
                        clearinghouse(stack.filter(local -> local.gateway().equals(gateway))),
                        Optional.ofNullable(trustStore));

        String trusted = Optional.ofNullable(keyFile == null ? trustStore : null)
                .or(() -> Optional.ofNullable(System.getenv(Login.TRUST_STORE)).map(Path::of))
                .map(file -> file.toAbsolutePath().toString())
                .orElse(null);
        Account account = new Gateway(new Login(gateway, name, apiKey, trusted)).get("/account", Account.class);
        var login = new Login(gateway, account.username(), apiKey, trusted);
        err().println("Saved in " + login.save(System.getenv()));
        if (json) {
            printJson(account);
        } else {
            out().println(Table.printable("Logged in as " + login + ", with " + account.creditsLeft() + " of "
                    + account.creditsTotal() + " credits left."));
        }
        return 0;
    }

    private URI clearinghouse(Optional<StackInfo> stack) {
        String address = Optional.ofNullable(clearinghouse)
                .or(() -> stack.map(StackInfo::clearinghouse))
                .orElseThrow(() -> new BadInput("--clearinghouse", "is needed with --key-file."));
        Login.checkedUrl("--clearinghouse", address);
        return URI.create(address);
    }

    private static String askForKey() throws IOException {
        String key = System.getenv("SELEXOR_API_KEY");
        if (key == null && isTerminal("stdin")) {
            char[] typed = Optional.ofNullable(System.console())
                    .orElseThrow(
                            () -> new Failure(
                                    Failure.BAD_INPUT,
                                    "Typing cannot be hidden while the output is redirected. Pipe the API key in, or set SELEXOR_API_KEY."))
                    .readPassword("API key: ");
            key = typed == null ? null : new String(typed);
        } else if (key == null) {
            key = new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
        }
        if (key == null || key.isBlank()) {
            throw new Failure(Failure.BAD_INPUT, "No API key was given. Type it, pipe it in, or use --key-file.");
        }
        return key.strip();
    }
}
