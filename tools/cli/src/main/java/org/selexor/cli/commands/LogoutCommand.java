package org.selexor.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import org.selexor.cli.client.Login;
import picocli.CommandLine.Command;

@Command(
        name = "logout",
        description = "Forgets the saved login.",
        footer = {"%nExamples:", "  selexor logout"})
public final class LogoutCommand extends BaseCommand {
    @Override
    public Integer call() throws IOException {
        err().println(Files.deleteIfExists(Login.file(System.getenv())) ? "Logged out." : "No login was saved.");
        return 0;
    }
}
