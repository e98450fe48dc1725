package org.selexor.cli;

import java.io.IOException;
import java.nio.file.Files;
import picocli.CommandLine.Command;

@Command(
        name = "logout",
        description = "Forgets the saved login.",
        footer = {"%nExamples:", "  selexor logout"})
final class Logout extends Subcommand {
    @Override
    public Integer call() throws IOException {
        err().println(Files.deleteIfExists(Login.file(System.getenv())) ? "Logged out." : "No login was saved.");
        return 0;
    }
}
