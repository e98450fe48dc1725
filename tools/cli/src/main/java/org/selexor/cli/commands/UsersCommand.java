package org.selexor.cli.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.cli.Failure;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.output.Table;
import org.selexor.model.account.User;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.Page;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "users",
        description = "For operators: a pool's accounts.",
        subcommands = {
            UsersCommand.Add.class,
            UsersCommand.ListAll.class,
            UsersCommand.Change.class,
            UsersCommand.Rotate.class,
            UsersCommand.Disable.class
        },
        footer = {"%nExamples:", "  selexor users add ci --credits 50", "  selexor users set alice --operator"})
public final class UsersCommand {
    abstract static class OnOneUser extends RemoteCommand {
        @CommandLine.Parameters(paramLabel = "NAME", description = "The user's name.")
        String name = "";

        abstract User call(Gateway gateway, String path) throws IOException;

        @Override
        final int run(Gateway gateway) throws IOException {
            User user = call(gateway, "/users/" + Gateway.segment(name));
            print(user, () -> describe(user));
            return 0;
        }

        void describe(User user) {
            show(List.of(user), out());
        }
    }

    abstract static class IssuingAKey extends OnOneUser {
        @Option(names = "--key-only", description = "Print the key and nothing else.")
        boolean keyOnly;

        @Override
        final void describe(User user) {
            if (keyOnly) {
                out().println(user.apiKey());
            } else {
                super.describe(user);
                out().println("\nAPI key  " + user.apiKey());
                err().println("The key is shown only this once. Use it with: selexor login --user " + user.username());
            }
        }
    }

    @Command(name = "add", description = "Makes an account, and shows its key.")
    static final class Add extends IssuingAKey {
        @Option(names = "--credits", paramLabel = "N", description = "How many machines they may hold at once.")
        @Nullable
        Integer credits;

        @Option(names = "--operator", description = "Make them an operator.")
        boolean operator;

        @Override
        User call(Gateway gateway, String path) throws IOException {
            var fields = new HashMap<String, @Nullable Object>(Map.of("username", name, "operator", operator));
            fields.put("credits", credits);
            return gateway.post("/users", Gateway.json(fields), User.class);
        }
    }

    @Command(name = "set", description = "Changes an account.")
    static final class Change extends OnOneUser {
        private final Map<String, Object> fields = new HashMap<>();

        @Option(names = "--credits", paramLabel = "N", description = "How many machines they may hold at once.")
        @Nullable
        Integer credits;

        @Option(names = "--operator", negatable = true, description = "Make them an operator, or no longer.")
        @Nullable
        Boolean operator;

        @Option(names = "--enable", description = "Undo a disable.")
        boolean enable;

        @Override
        User call(Gateway gateway, String path) throws IOException {
            Optional.ofNullable(credits).ifPresent(number -> fields.put("credits", number));
            Optional.ofNullable(operator).ifPresent(is -> fields.put("operator", is));
            if (enable) {
                fields.put("disabled", false);
            } else if (fields.isEmpty()) {
                throw new Failure(
                        Failure.BAD_INPUT, "Say what to set: --credits, --operator, --no-operator or --enable.");
            }
            return gateway.patch(path, Gateway.json(fields), User.class);
        }
    }

    @Command(name = "rotate", description = "Replaces a key, and shows the new one. Anyone may do this for themselves.")
    static final class Rotate extends IssuingAKey {
        @Override
        User call(Gateway gateway, String path) throws IOException {
            if (data.get().runningStack().stream()
                    .filter(stack -> stack.gateway().equals(gateway.url()))
                    .flatMap(stack -> stack.users().stream())
                    .anyMatch(user -> user.username().equals(name))) {
                throw new BadInput(
                        name,
                        "the stack keeps this key. To replace it, run down, delete secrets/operator-key in the data folder, and run up.");
            }
            return gateway.post(path + "/key", new byte[0], User.class);
        }
    }

    @Command(
            name = "disable",
            description = "Refuses a user's key. Their runs stop; their other leases last until you or time end them.")
    static final class Disable extends OnOneUser {
        @Override
        User call(Gateway gateway, String path) throws IOException {
            return gateway.patch(path, Gateway.json(Map.of("disabled", true)), User.class);
        }
    }

    @Command(name = "list", description = "Lists the accounts.")
    static final class ListAll extends RemoteCommand {
        @Override
        int run(Gateway gateway) throws IOException {
            Page<User> users = gateway.page("/users", User.class);
            print(users, () -> show(users.items(), out()));
            return 0;
        }
    }

    private static void show(List<User> users, PrintWriter out) {
        var table = new Table("USER", "HOLDS", "CREDITS", "ROLE", "STATE");
        users.forEach(user -> table.add(
                user.username(),
                user.held(),
                user.credits(),
                user.operator() ? "operator" : "user",
                user.disabled() ? "disabled" : null));
        table.print(out);
    }
}
