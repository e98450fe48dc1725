package org.selexor.engine.search;

import java.time.Duration;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;

/** How large a request may be. */
public final class Limits {
    public static final int VESSELS = 1000;
    /** The search keeps sets of groups in one 64-bit word. */
    public static final int GROUPS = 50;

    public static final int RULES_PER_GROUP = 50;
    public static final int NAME_LENGTH = 64;
    public static final int PARAMETER_LENGTH = 65_536;
    public static final int NESTING = 16;
    public static final Duration WAIT = Duration.ofDays(7);
    public static final Duration KEEP = Duration.ofDays(90);

    private Limits() {}

    /** Throws {@link BadInput}. */
    public static void check(RequestSpec request) {
        if (request.groups().isEmpty() || request.groups().size() > GROUPS) {
            throw new BadInput(
                    "groups",
                    "a request has from 1 to " + GROUPS + " groups, not "
                            + request.groups().size() + ".");
        }
        check("waitFor", request.waitFor(), WAIT);
        check("keepFor", request.keepFor(), KEEP);
        check("heartbeat", request.heartbeat(), WAIT);
        if (request.startAt() != null && request.keepFor() == null) {
            throw new BadInput(
                    "keepFor", "a booking needs its length. Say, for example, \"for 3 hours\" or \"14:00 to 18:00\".");
        } else if (request.startAt() != null && request.waitFor() != null) {
            throw new BadInput("waitFor", "a booking does not wait. Give either a start or a time to wait.");
        }
        var names = new HashSet<String>();
        for (int g = 0; g < request.groups().size(); g++) {
            GroupSpec group = request.groups().get(g);
            String path = "groups[" + g + "]";
            if (group.count() < 1 || group.count() > VESSELS) {
                throw new BadInput(path + ".count", "must be from 1 to " + VESSELS + ".");
            }
            if (group.rules().size() > RULES_PER_GROUP) {
                throw new BadInput(
                        path + ".rules",
                        "a group has at most " + RULES_PER_GROUP + " rules, not "
                                + group.rules().size() + ".");
            }
            if (group.name().isBlank() || group.name().length() > NAME_LENGTH) {
                throw new BadInput(path + ".name", "must have from 1 to " + NAME_LENGTH + " characters.");
            }
            if (!names.add(group.name())) {
                throw new BadInput(path + ".name", "two groups are named \"" + group.name() + "\".");
            }
        }
        if (request.vesselCount() > VESSELS) {
            throw new BadInput(
                    "groups", "a request has at most " + VESSELS + " vessels, not " + request.vesselCount() + ".");
        }
    }

    private static void check(String field, @Nullable Duration time, Duration most) {
        if (time != null && (time.toSeconds() < 1 || time.toNanosPart() != 0 || time.compareTo(most) > 0)) {
            throw new BadInput(field, "must be from 1 second to " + most.toDays() + " days, in whole seconds.");
        }
    }
}
