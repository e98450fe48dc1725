package org.selexor.cli;

import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints a completion script for bash and zsh.",
        footer = {"%nExamples:", "  source <(selexor completion)"})
final class Completion extends Subcommand {
    @Override
    public Integer call() {
        out().print(picocli.AutoComplete.bash("selexor", spec.root().commandLine()));
        return 0;
    }
}
