package org.selexor.acquisition.audit;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.selexor.model.account.OperatorAction;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.Page;
import org.selexor.outbox.Database;

/** The audit log of operators. The gateway records each action before it begins, and again with its outcome. */
@Path("/operator-actions")
public class OperatorActionResource {
    private final Database database;

    OperatorActionResource(Database database) {
        this.database = database;
    }

    @POST
    public Uni<Void> note(OperatorAction action) {
        var row = new OperatorActionRow();
        row.id = action.id();
        row.at = action.at();
        row.operator = action.operator();
        row.action = action.action();
        row.outcome = action.outcome();
        return database.change(session -> session.merge(row)).replaceWithVoid();
    }

    /** Newest first. */
    @GET
    public Uni<Page<OperatorAction>> list(@RestQuery @Nullable String after, @RestQuery @Nullable String limit) {
        int most = Page.limit(limit);
        if (after != null && !after.matches("\\d{1,18}")) {
            throw new BadInput("after", "is not the \"next\" of an earlier page.");
        }
        return database.read(session -> session.createSelectionQuery(
                                "from OperatorActionRow where position < :before order by position desc",
                                OperatorActionRow.class)
                        .setParameter("before", after == null ? Long.MAX_VALUE : Long.parseLong(after))
                        .setMaxResults(most + 1)
                        .getResultList()
                        .chain(rows -> session.createSelectionQuery(
                                        "select count(*) from OperatorActionRow", Long.class)
                                .getSingleResult()
                                .map(total -> Page.of(rows, most, total, row -> String.valueOf(row.position)))))
                .map(page -> new Page<>(
                        page.items().stream()
                                .map(row -> new OperatorAction(row.id, row.at, row.operator, row.action, row.outcome))
                                .toList(),
                        page.total(),
                        page.next()));
    }
}
