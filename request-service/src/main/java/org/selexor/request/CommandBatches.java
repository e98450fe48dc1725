package org.selexor.request;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.selexor.model.work.Command;

/**
 * Splits commands into successive batches, whose commands can be committed in any order. A user who releases one
 * request and then makes another may need the credits of the first, so within a batch each user's commands concern one
 * request only.
 */
final class CommandBatches {
    private record Place(int round, String subject) {}

    private CommandBatches() {}

    static List<List<Command>> of(List<Command> commands) {
        var rounds = new ArrayList<List<Command>>();
        var latest = new HashMap<String, Place>();
        for (Command command : commands) {
            String subject = command instanceof Command.OnRequest order ? order.requestId() : "a login";
            Place place = latest.merge(
                    command.key(),
                    new Place(0, subject),
                    (before, first) -> before.subject.equals(subject) ? before : new Place(before.round + 1, subject));
            if (place.round == rounds.size()) {
                rounds.add(new ArrayList<>());
            }
            rounds.get(place.round).add(command);
        }
        return rounds;
    }
}
