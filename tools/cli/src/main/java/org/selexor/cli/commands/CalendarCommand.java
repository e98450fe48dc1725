package org.selexor.cli.commands;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.selexor.cli.client.Gateway;
import org.selexor.cli.output.LocalTimes;
import org.selexor.cli.output.Report;
import org.selexor.cli.output.Table;
import org.selexor.model.calendar.VesselCalendar;
import org.selexor.model.http.BadInput;
import org.selexor.model.http.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "calendar",
        description = "Shows who has which of a pool's machines, and when.",
        footer = {
            "%nExamples:",
            "  selexor calendar",
            "  selexor calendar --from 2027-01-12 --for 1d --machine gpu-01",
            "  selexor calendar --ical >bookings.ics"
        })
public final class CalendarCommand extends RemoteCommand {
    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "A date, or a date and time, in your zone unless it has an offset (default: now).")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "TIME", description = "The same for the end.")
    @Nullable
    String to;

    @Option(names = "--for", paramLabel = "DURATION", description = "Instead of --to (default: 7d).")
    @Nullable
    Duration length;

    @Option(names = "--machine", paramLabel = "NAME", description = "Its name, id or host.")
    @Nullable
    String machine;

    @Option(names = "--ical", description = "Print your own bookings as an iCalendar file instead.")
    boolean ical;

    @Override
    int run(Gateway gateway) throws IOException {
        if (ical && (json || from != null || to != null || length != null || machine != null)) {
            throw new BadInput("--ical", "gives all your bookings, and takes no filter and no --json.");
        } else if (to != null && length != null) {
            throw new BadInput("--for", "cannot go with --to.");
        } else if (ical) {
            out().print(gateway.getText("/calendar.ics"));
            return 0;
        }
        Instant start = from == null ? Instant.now() : time("--from", from);
        Instant end = to != null ? time("--to", to) : start.plus(requireNonNullElse(length, Duration.ofDays(7)));
        var query = new HashMap<>(Map.of("from", start.toString(), "to", end.toString()));
        query.compute("machine", (name, none) -> machine);
        Page<VesselCalendar> page = gateway.list("/calendar", query, Integer.MAX_VALUE, VesselCalendar.class);
        if (machine != null && page.items().isEmpty()) {
            throw new BadInput(machine, "there is no such machine. The machines command lists them.");
        }
        print(page, () -> {
            var table = new Table("MACHINE", "WHAT", "FROM", "UNTIL", "USER", "REQUEST", "REASON");
            page.items().stream()
                    .sorted(Comparator.comparing(VesselCalendar::label).thenComparing(VesselCalendar::name))
                    .forEach(vessel -> vessel.entries()
                            .forEach(entry -> table.add(
                                    vessel.label() + (vessel.name().equals("v1") ? "" : " (" + vessel.name() + ")"),
                                    Report.name(entry.kind()),
                                    entry.from(),
                                    entry.until(),
                                    entry.user(),
                                    entry.request(),
                                    entry.reason())));
            table.print(out());
            if (page.items().stream().allMatch(vessel -> vessel.entries().isEmpty())) {
                err().println("Nothing is lent or booked from " + LocalTimes.of(start) + " to " + LocalTimes.of(end)
                        + ".");
            }
        });
        return 0;
    }

    private static Instant time(String option, String text) {
        String iso = text.strip().replace(' ', 'T') + (text.contains(":") ? "" : "T00:00");
        try {
            if (iso.matches(".*T.*[Z+-].*")) {
                return OffsetDateTime.parse(iso).toInstant();
            }
            LocalDateTime local = LocalDateTime.parse(iso);
            if (text.contains(":") && ZoneId.systemDefault().getRules().getTransition(local) != null) {
                throw new BadInput(option, "a clock change skips or repeats that time. Give it with its offset.");
            }
            return local.atZone(ZoneId.systemDefault()).toInstant();
        } catch (DateTimeException malformed) {
            throw new BadInput(option, "must be a date such as 2027-01-12, or a time such as 2027-01-12T09:00.");
        }
    }
}
