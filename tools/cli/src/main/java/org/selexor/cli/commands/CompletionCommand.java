package org.selexor.cli.commands;

import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints a completion script for bash and zsh.",
        footer = {"%nExamples:", "  source <(selexor completion)"})
public final class CompletionCommand extends BaseCommand {
    @Override
    public Integer call() {
        out().print(picocli.AutoComplete.bash("selexor", spec.root().commandLine()));
        return 0;
    }
}
