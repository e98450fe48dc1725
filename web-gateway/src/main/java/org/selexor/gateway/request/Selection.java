package org.selexor.gateway.request;

import static java.util.stream.Collectors.joining;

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
import org.selexor.model.vessel.VesselHandle;

/** Reads which of a request's vessels a user wants released. */
final class Selection {
    private static final String USAGE = "send {\"groups\": [names]} or {\"vessels\": [ids or handles]}.";

    private Selection() {}

    /** Throws {@link BadInput}. */
    static List<VesselHandle> of(byte[] json, RequestState request) {
        var handles = new ArrayList<VesselHandle>();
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
                handles.addAll(
                        name.equals("groups") ? ofGroup(request, text, path) : List.of(vessel(request, text, path)));
            }
        }
        return handles;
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

    private static List<VesselHandle> ofGroup(RequestState request, String name, String path) {
        List<Group> named = request.groups().stream()
                .filter(group -> group.name().equals(name))
                .toList();
        if (named.isEmpty()) {
            throw new BadInput(
                    path,
                    "the request has no group \"" + name + "\". Its groups are: "
                            + request.groups().stream().map(Group::name).collect(joining(", ")) + ".");
        }
        return Group.handlesOf(named);
    }

    private static VesselHandle vessel(RequestState request, String idOrHandle, String path) {
        return Group.vesselsOf(request.groups()).stream()
                .filter(vessel -> vessel.id().equals(idOrHandle)
                        || vessel.handle().toString().equals(idOrHandle))
                .findFirst()
                .orElseThrow(() -> new BadInput(path, "the request does not hold this vessel."))
                .handle();
    }
}
