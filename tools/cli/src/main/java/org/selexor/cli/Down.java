package org.selexor.cli;

import java.io.IOException;
import org.selexor.stack.LocalStack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "down",
        description = "Stops the local stack and keeps its data.",
        footer = {"%nExamples:", "  selexor down", "  selexor down --data lab"})
final class Down extends Subcommand {
    @Mixin
    final DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException {
        err().println(
                        LocalStack.down(data.get())
                                ? "Stopped. The data is kept in " + data.get().root()
                                : "Nothing is running in " + data.get().root());
        return 0;
    }
}
