package org.selexor.catalog.address;

import io.smallrye.common.net.CidrAddress;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.selexor.api.fleet.NodeType;
import org.selexor.api.text.Names;
import org.selexor.catalog.CatalogConfig;

/** Tells a node's type from its address. Where ranges overlap, testbed wins over university, and that over home. */
public final class NodeTypes {
    private final Map<NodeType, List<CidrAddress>> ranges = new EnumMap<>(NodeType.class);

    public NodeTypes(Map<String, CatalogConfig.NodeTypeConfig> configured) {
        configured.forEach((name, config) -> ranges.put(
                NodeType.parse(name)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "\"" + name + "\" is not a node type." + Names.hint(name, NodeType.labels()))),
                config.ranges()));
    }

    public NodeType of(String host) {
        return ranges.entrySet().stream()
                .filter(entry -> AddressGuard.within(entry.getValue(), host))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(NodeType.UNKNOWN);
    }
}
