package org.selexor.gateway.request;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.selexor.model.Json;
import org.selexor.model.http.BadInput;
import org.selexor.model.request.Group;
import org.selexor.model.request.RequestState;
import org.selexor.model.vessel.VesselDetails;
import org.selexor.model.vessel.VesselHandle;

/** Which of a request's vessels a user wants released. */
record Selection(List<String> groups, List<VesselHandle> vessels) {
    private static final String USAGE = "send {\"groups\": [names]} or {\"vessels\": [ids or handles]}.";

    /** Throws {@link BadInput}. */
    static Selection of(byte[] json, RequestState request) {
        var selection = new Selection(new ArrayList<>(), new ArrayList<>());
        for (Map.Entry<String, JsonNode> field : parse(json).properties()) {
            String name = field.getKey();
            if (!Set.of("groups", "vessels").contains(name)
                    || !field.getValue().isArray()
                    || field.getValue().isEmpty()) {
                throw new BadInput(name, USAGE);
            }
            for (int i = 0; i < field.getValue().size(); i++) {
                String text = field.getValue().get(i).asText();
                String path = name + "[" + i + "]";
                if (name.equals("groups")) {
                    selection.groups.add(group(request, text, path));
                } else {
                    selection.vessels.add(vessel(request, text, path));
                }
            }
        }
        return new Selection(
                selection.groups.stream().distinct().toList(),
                selection.vessels.stream().distinct().toList());
    }

    private static JsonNode parse(byte[] json) {
        try {
            JsonNode body = Json.MAPPER.readTree(json);
            if (!body.isObject() || body.isEmpty()) {
                throw new BadInput("body", USAGE);
            }
            return body;
        } catch (IOException e) {
            throw new BadInput("body", "not valid JSON; " + USAGE);
        }
    }

    private static String group(RequestState request, String name, String path) {
        List<String> names = request.groups().stream().map(Group::name).toList();
        if (!names.contains(name)) {
            throw new BadInput(
                    path,
                    "the request has no group \"" + name + "\". Its groups are: " + String.join(", ", names) + ".");
        }
        return name;
    }

    private static VesselHandle vessel(RequestState request, String name, String path) {
        List<VesselDetails> held = Group.vesselsOf(request.groups());
        List<VesselDetails> labelled =
                held.stream().filter(vessel -> vessel.label().equals(name)).toList();
        return held.stream()
                .filter(vessel ->
                        vessel.id().equals(name) || vessel.handle().toString().equals(name))
                .findFirst()
                .or(() -> labelled.stream().findFirst().filter(only -> labelled.size() == 1))
                .orElseThrow(() -> new BadInput(
                        path,
                        labelled.isEmpty()
                                ? "the request does not hold this vessel. Give its whole id or handle."
                                : "the request holds several vessels of that machine. Give an id or a handle."))
                .handle();
    }
}
