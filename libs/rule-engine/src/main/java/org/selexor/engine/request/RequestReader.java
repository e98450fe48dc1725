package org.selexor.engine.request;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.model.TimeFormats;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.GroupSpec;
import org.selexor.model.request.RequestSpec;
import org.selexor.model.request.RuleSpec;
import org.selexor.model.vessel.VesselHandle;

/** Reads a request as users write it. Nothing is skipped: a field that it does not know is an error. */
public final class RequestReader {
    private RequestReader() {}

    /** Throws {@link BadInput}. The limits and the rules are checked by {@link RequestEvaluator#check}. */
    public static RequestSpec read(byte[] json, BiFunction<String, @Nullable ZoneId, RequestSpec> sentences) {
        var root = new Field("", StrictJson.parse(json));
        root.allowOnly(List.of(
                "text",
                "groups",
                "mode",
                "shareNodes",
                "seed",
                "waitFor",
                "keepFor",
                "prefer",
                "heartbeat",
                "startAt",
                "timeZone"));
        Field text = root.get("text");
        if (text.isGiven() && root.get("groups").isGiven()) {
            throw text.problem("give either text or groups, not both.");
        }
        ZoneId zone = root.get("timeZone").isGiven() ? root.get("timeZone").zone() : null;
        RequestSpec said = text.isGiven()
                ? sentences.apply(text.text(), zone)
                : new RequestSpec(groups(root.get("groups")), RequestSpec.Mode.ALL_OR_NOTHING, false, null);
        Instant start = root.get("startAt").isGiven()
                ? TimeFormats.parse("startAt", root.get("startAt").text())
                : said.startAt();
        if (said.startAt() != null && !said.startAt().equals(start)) {
            throw root.get("startAt").problem("the sentence names another time. Give only one.");
        }
        Field mode = root.get("mode");
        Field shareNodes = root.get("shareNodes");
        Field seed = root.get("seed");
        return new RequestSpec(
                said.groups(),
                mode.isGiven() ? mode(mode) : said.mode(),
                shareNodes.isGiven() ? shareNodes.flag() : said.shareNodes(),
                seed.isGiven() ? Long.valueOf(seed.wholeNumber()) : said.seed(),
                root.get("waitFor").isGiven() ? root.get("waitFor").duration() : said.waitFor(),
                root.get("keepFor").isGiven() ? root.get("keepFor").duration() : said.keepFor(),
                prefer(root.get("prefer"), said),
                root.get("heartbeat").isGiven() ? root.get("heartbeat").duration() : null,
                start,
                zone == null ? null : zone.getId());
    }

    private static RequestSpec.Mode mode(Field mode) {
        String text = mode.text();
        return Stream.of(RequestSpec.Mode.values())
                .filter(each -> each.wireName().equals(text))
                .findFirst()
                .orElseThrow(() -> mode.problem("\"" + text + "\" is not a mode. Use all_or_nothing or partial."));
    }

    private static List<GroupSpec> groups(Field groups) {
        var read = new ArrayList<GroupSpec>();
        for (Field group : groups.items()) {
            group.allowOnly(List.of("name", "count", "rules", "spread"));
            String name = group.get("name").isGiven() ? group.get("name").text() : String.valueOf(read.size());
            int count = RuleSpec.ALL.equals(group.get("count").node().textValue())
                    ? GroupSpec.ALL
                    : (int) Math.max(0, Math.min(group.get("count").wholeNumber(), Integer.MAX_VALUE));
            List<RuleSpec> rules = group.get("rules").isGiven()
                    ? group.get("rules").items().stream()
                            .map(RequestReader::rule)
                            .toList()
                    : List.of();
            read.add(new GroupSpec(name, count, rules, group.get("spread").flag()));
        }
        return read;
    }

    private static Map<String, List<VesselHandle>> prefer(Field prefer, RequestSpec request) {
        if (!prefer.isGiven()) {
            return Map.of();
        }
        prefer.allowOnly(request.groups().stream().map(GroupSpec::name).toList());
        var handles = new LinkedHashMap<String, List<VesselHandle>>();
        for (String group : prefer.names()) {
            handles.put(
                    group,
                    prefer.get(group).items().stream()
                            .map(RequestReader::handle)
                            .toList());
        }
        return handles;
    }

    private static VesselHandle handle(Field handle) {
        if (!handle.text().contains(":")) {
            throw handle.problem("must be a vessel's handle.");
        }
        return VesselHandle.parse(handle.text());
    }

    private static RuleSpec rule(Field rule) {
        rule.allowOnly(List.of("rule", "parameters", "invert"));
        var parameters = new LinkedHashMap<String, String>();
        Field given = rule.get("parameters");
        for (String name : given.isGiven() ? given.names() : List.<String>of()) {
            // A parameter's path leaves out "parameters", to match the errors that the rule itself reports.
            var value = new Field(rule.path() + "." + name, given.node().path(name));
            if (value.isGiven()) {
                parameters.put(name, value.textOrList());
            }
        }
        return new RuleSpec(
                rule.get("rule").text(),
                Collections.unmodifiableMap(parameters),
                rule.get("invert").flag());
    }
}
