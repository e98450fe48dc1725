package org.selexor.cli.commands;

import java.io.IOException;
import org.selexor.cli.options.DataOptions;
import org.selexor.stack.LocalStack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "down",
        description = "Stops the local stack and keeps its data.",
        footer = {"%nExamples:", "  selexor down", "  selexor down --data lab"})
public final class DownCommand extends BaseCommand {
    @Mixin
    final DataOptions data = new DataOptions();

    @Override
    public Integer call() throws IOException {
        err().println(
                        LocalStack.down(data.get())
                                ? "Stopped. The data is kept in " + data.get().root()
                                : "Nothing is running in " + data.get().root());
        return 0;
    }
}
