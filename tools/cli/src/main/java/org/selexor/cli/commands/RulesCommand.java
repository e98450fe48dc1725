package org.selexor.cli.commands;

import java.io.IOException;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.output.Table;
import org.selexor.model.http.Page;
import org.selexor.model.plan.RuleDescription;
import picocli.CommandLine.Command;

@Command(
        name = "rules",
        description = "Lists the rules that the server has, with their parameters.",
        footer = {"%nExamples:", "  selexor rules --json"})
public final class RulesCommand extends RemoteCommand {
    @Override
    int run(Gateway gateway) throws IOException {
        Page<RuleDescription> rules = gateway.page("/rules", RuleDescription.class);
        print(rules, () -> rules.items().forEach(this::describe));
        return 0;
    }

    private void describe(RuleDescription rule) {
        out().println(Table.printable(rule.name() + " (" + rule.level() + "): " + rule.description()));
        for (RuleDescription.ParameterDescription parameter : rule.parameters()) {
            String type = parameter.choices().isEmpty() ? parameter.type() : String.join("|", parameter.choices());
            out().println(Table.printable("    %-16s%s%s. %s"
                    .formatted(
                            parameter.name(),
                            type,
                            parameter.required() ? "" : ", optional",
                            parameter.description())));
        }
    }
}
