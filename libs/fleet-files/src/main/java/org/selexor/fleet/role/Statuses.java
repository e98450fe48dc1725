package org.selexor.fleet.role;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.selexor.api.text.Names;
import org.selexor.api.value.AttributeType;
import org.selexor.fleet.table.Cells;
import org.selexor.fleet.table.FleetFileException;
import org.selexor.fleet.table.ReadWarnings;
import org.selexor.fleet.table.Role;
import org.selexor.fleet.table.Table;
import org.selexor.fleet.table.Table.Row;

/** Reads from a file's status columns which machines are out of service or taken. Of several columns, the worst counts. */
public final class Statuses {
    /** From the best to the worst. */
    public enum Status {
        IN_SERVICE,
        TAKEN,
        OUT_OF_SERVICE
    }

    private static final int REASONS_SHOWN = 20;
    private static final int VALUES_LOOKED_AT = 100;

    private static final Set<String> SWITCHES = Set.of(
            "active",
            "enabled",
            "online",
            "available",
            "inservice",
            "alive",
            "working",
            "ready",
            "healthy",
            "operational",
            "reachable",
            "usable",
            "up");
    private static final Set<String> INVERSE_SWITCHES = Set.of(
            "disabled",
            "offline",
            "inactive",
            "broken",
            "retired",
            "decommissioned",
            "maintenance",
            "inmaintenance",
            "drained",
            "cordoned",
            "unschedulable",
            "outofservice",
            "faulty",
            "defective",
            "dead",
            "down",
            "suspended");
    private static final Set<String> TAKEN_SWITCHES =
            Set.of("reserved", "inuse", "busy", "allocated", "taken", "occupied", "booked", "locked");
    private static final Pattern NAME = Pattern.compile(
            "(node|machine|device|server|host|probe|board|vm|instance|asset|hardware|operational|current|health|lifecycle|power)?"
                    + "(status|state)(name|value|label)?|health|availability|avail|lifecycle|condition");

    /** A column of such a name may be about something else, as "backup status" is. */
    private static final Pattern DOUBTFUL_NAME = Pattern.compile(".*(status|state|health|estado|etat|statut|zustand)");

    private static final Pattern GOOD_MARK = Pattern.compile("✅|✔|✓|🟢");
    private static final Pattern BAD_MARK = Pattern.compile("❌|✗|✘|✖|🔴|⛔|🚫");

    /** Slurm puts a star after the state of a node that does not respond. */
    private static final Pattern FORBIDDING =
            Pattern.compile("(?is).*\\b(do not|don.t) (use|touch)\\b.*|(idle|mix(ed)?|alloc(ated)?)\\*");

    private static final Set<String> UP = words(
            "active up online ok okay ready idle free available running healthy good working functional operational connected enabled alive live inservice production prod spare unused unallocated unassigned on true yes y normal");
    private static final Set<String> TAKEN = words(
            "busy allocated alloc reserved taken inuse used occupied locked assigned leased loaned lent onloan borrowed checkedout mixed mix completing booked claimed");
    private static final Set<String> DOWN = words(
            "down broken maintenance maint drain drained draining drng planned offline off inactive disabled dead failed fail failing faulty fault defective damaged error invalid retired "
                    + "decommissioned decommissioning decom deprecated staged inventory unavailable unreachable disconnected abandoned neverconnected writtenoff notresponding outofservice outoforder "
                    + "repair repairs rma lost missing stopped poweredoff poweroff shutdown shutoff suspended terminated deleted removed cordoned schedulingdisabled unschedulable quarantined "
                    + "provisioning installing rebooting pending ordered future unhealthy bricked crashed scrapped sold archived false no n");

    private final Table table;
    private final List<Integer> columns;
    private final ReadWarnings notes;
    private final Map<Status, Map<String, Integer>> reasons = new EnumMap<>(Status.class);
    private final Map<String, Integer> unknown = new LinkedHashMap<>();
    private final List<Map<String, Optional<Status>>> meanings = new ArrayList<>();

    public Statuses(Table table, Roles roles, ReadWarnings notes) {
        this.table = table;
        this.columns = roles.of(Role.STATUS);
        this.notes = notes;
        columns.forEach(column -> meanings.add(meaningsOf(table, column)));
    }

    /** Adds a note for each column that was not read as a status, but would put a machine out of service if it were. */
    static void noteOthers(Table table, List<Integer> others, ReadWarnings notes) {
        for (int column : others) {
            String name = table.columns().get(column);
            if (DOUBTFUL_NAME.matcher(Names.fold(name)).matches()) {
                table.counts(column).keySet().stream()
                        .limit(VALUES_LOOKED_AT)
                        .filter(value ->
                                value.length() > 2 || BAD_MARK.matcher(value).find())
                        .filter(value -> meaning(value).equals(Optional.of(Status.OUT_OF_SERVICE)))
                        .findFirst()
                        .ifPresent(value -> notes.add("The column " + name + " has " + FleetFileException.quoted(value)
                                + ", but takes no machine out of service. If it should, give --column "
                                + (name.contains(" ") ? "'status=" + name + "'" : "status=" + name) + "."));
            }
        }
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }

    /**
     * Whether the column is a status. OK is also Oklahoma and ON Ontario, so a column named "state" needs a less
     * ambiguous value.
     */
    static boolean isStatus(Table table, int column) {
        String name = switchName(table, column);
        if (isAtlas(table, column)) {
            return true;
        } else if (SWITCHES.contains(name) || INVERSE_SWITCHES.contains(name) || TAKEN_SWITCHES.contains(name)) {
            Set<String> values = table.counts(column).keySet();
            // With other numbers beside 0 and 1, it is a count.
            return values.stream().noneMatch(value -> value.matches("[2-9]|\\d{2,}|\\d+[.,]\\d+"))
                    && values.stream()
                            .anyMatch(value -> AttributeType.truthOf(value).isPresent()
                                    || meaning(value).isPresent());
        }
        return NAME.matcher(name).matches()
                && (name.contains("status")
                        || table.counts(column).keySet().stream()
                                .anyMatch(value -> (value.length() > 2 || value.equals(value.toLowerCase(Locale.ROOT)))
                                        && meaning(value).isPresent()
                                        && !value.matches("ok|on|Free State")));
    }

    private static String switchName(Table table, int column) {
        return Names.fold(table.columns().get(column)).replaceFirst("^is", "");
    }

    /** RIPE Atlas numbers its statuses, and 1 is connected. */
    private static boolean isAtlas(Table table, int column) {
        List<String> names = table.columns();
        return Set.of("status", "status.id").contains(names.get(column))
                && (names.contains("asn_v4")
                        || names.contains("is_anchor")
                        || (names.contains("country_code") && names.contains("status.id")));
    }

    private static Map<String, Optional<Status>> meaningsOf(Table table, int column) {
        Set<String> values = table.counts(column).keySet();
        String name = switchName(table, column);
        boolean inverse = INVERSE_SWITCHES.contains(name);
        var meanings = new HashMap<String, Optional<Status>>();
        for (String value : values) {
            boolean numbered = value.matches("\\d+");
            Optional<Boolean> up = isAtlas(table, column) && numbered
                    ? Optional.of(value.equals("1"))
                    : inverse || SWITCHES.contains(name)
                            ? AttributeType.truthOf(value).map(truth -> truth != inverse)
                            : Optional.empty();
            Optional<Status> taken = AttributeType.truthOf(value)
                    .filter(truth -> TAKEN_SWITCHES.contains(name))
                    .map(truth -> truth ? Status.TAKEN : Status.IN_SERVICE);
            meanings.put(value, taken.or(() -> up.map(Statuses::of)).or(() -> meaning(value)));
        }
        // If the column holds only ticks, a blank cell means no.
        if (SWITCHES.contains(name)
                && !values.isEmpty()
                && values.stream()
                        .allMatch(value -> AttributeType.truthOf(value).orElse(false))) {
            meanings.put("", Optional.of(Status.OUT_OF_SERVICE));
        }
        return meanings;
    }

    private static Status of(boolean up) {
        return up ? Status.IN_SERVICE : Status.OUT_OF_SERVICE;
    }

    /**
     * The status that a cell means. Its words take priority over a cross or a red light, which can also mean taken. A
     * tick counts only if it stands alone.
     */
    private static Optional<Status> meaning(String value) {
        return ofPhrase(value)
                .or(() -> Optional.of(Status.OUT_OF_SERVICE)
                        .filter(down -> BAD_MARK.matcher(value).lookingAt()))
                .or(() -> Optional.of(Status.IN_SERVICE)
                        .filter(up -> GOOD_MARK.matcher(value).lookingAt()
                                && Names.fold(value).isEmpty()));
    }

    /**
     * The status of the whole phrase, or else of its worst word: "down (PSU)", "idle+drain", "not ready". A phrase
     * means in service only if all its words do, so "available from March" does not.
     */
    private static Optional<Status> ofPhrase(String value) {
        if (FORBIDDING.matcher(value).matches()) {
            return Optional.of(Status.OUT_OF_SERVICE);
        }
        Optional<Status> whole = ofWord(Names.fold(value));
        if (whole.isPresent()) {
            return whole;
        }
        String phrase = value.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .replaceAll("(?i)\\b(in|on|out of|checked) (?=use|loan|service|order|out)", "$1")
                .replaceAll("(?i)out of(?=\\w)", "outof");
        List<String> words = Cells.words(phrase);
        if (!words.isEmpty() && Set.of("not", "no", "non", "never").contains(words.get(0))) {
            return ofWord(String.join("", words.subList(1, words.size())))
                    .filter(status -> status != Status.OUT_OF_SERVICE)
                    .map(status -> status == Status.TAKEN ? Status.IN_SERVICE : Status.OUT_OF_SERVICE);
        }
        return words.stream()
                .filter(word -> word.length() > 2 || word.equals("ok") || word.equals("up"))
                .flatMap(word -> ofWord(word).stream())
                .max(Comparator.naturalOrder())
                .filter(worst -> worst != Status.IN_SERVICE
                        || words.stream().allMatch(word -> UP.contains(word) || word.equals("and")));
    }

    private static Optional<Status> ofWord(String word) {
        return DOWN.contains(word)
                ? Optional.of(Status.OUT_OF_SERVICE)
                : TAKEN.contains(word)
                        ? Optional.of(Status.TAKEN)
                        : Optional.of(Status.IN_SERVICE).filter(up -> UP.contains(word));
    }

    public Status of(Row row) {
        Status worst = Status.IN_SERVICE;
        String reason = "";
        for (int i = 0; i < columns.size(); i++) {
            String name = table.columns().get(columns.get(i));
            String text = row.cell(columns.get(i));
            Optional<Status> status = meanings.get(i).getOrDefault(text, Optional.empty());
            if (status.isEmpty() && !Cells.isMissing(text)) {
                notes.refuseIfStrict(row.line(), name, text, "is no status that SeleXor knows");
                unknown.merge(name + " " + FleetFileException.quoted(text), 1, Integer::sum);
            } else if (status.isPresent() && status.get().compareTo(worst) > 0) {
                worst = status.get();
                reason = name + " " + (text.isEmpty() ? "blank" : FleetFileException.quoted(text));
            }
        }
        if (worst != Status.IN_SERVICE) {
            reasons.computeIfAbsent(worst, first -> new LinkedHashMap<>()).merge(reason, 1, Integer::sum);
        }
        return worst;
    }

    /** Notes how many machines are taken or out of service, and why. Call it after the last row. */
    public void report() {
        reasons.forEach(
                (status, counts) -> notes.add(tally(status == Status.TAKEN ? "taken" : "out of service", counts)));
        if (!unknown.isEmpty()) {
            notes.add(tally("counted as in service, since the status was not understood", unknown));
        }
    }

    private static String tally(String what, Map<String, Integer> counts) {
        int total = counts.values().stream().mapToInt(count -> count).sum();
        String why = counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(REASONS_SHOWN)
                .map(each -> each.getValue() + " with " + each.getKey())
                .collect(joining(", "));
        return ReadWarnings.counted(total, "machine") + (total == 1 ? " is " : " are ") + what + ": " + why
                + (counts.size() > REASONS_SHOWN ? " and others." : ".");
    }
}
