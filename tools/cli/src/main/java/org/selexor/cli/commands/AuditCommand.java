package org.selexor.cli.commands;

import java.io.IOException;
import java.util.Map;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.options.LimitOptions;
import org.selexor.cli.output.Table;
import org.selexor.model.account.OperatorAction;
import org.selexor.model.http.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "audit",
        description = "For operators: lists what operators have done, newest first.",
        footer = {"%nExamples:", "  selexor audit --limit 10"})
public final class AuditCommand extends RemoteCommand {
    @Mixin
    final LimitOptions limit = new LimitOptions();

    @Override
    int run(Gateway gateway) throws IOException {
        Page<OperatorAction> page = gateway.list("/operator-actions", Map.of(), limit.get(), OperatorAction.class);
        print(page, () -> {
            var table = new Table("TIME", "OPERATOR", "ACTION", "OUTCOME");
            page.items().forEach(each -> table.add(each.at(), each.operator(), each.action(), each.outcome()));
            table.print(out());
            LimitOptions.remark(page, "actions", err());
        });
        return 0;
    }
}
