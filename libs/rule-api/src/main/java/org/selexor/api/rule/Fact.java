package org.selexor.api.rule;

import java.util.List;
import org.selexor.api.fleet.Attribute;

/** Something about a vessel that a whole fleet may lack. */
public enum Fact {
    COUNTRY,
    CITY,
    POSITION,
    ASN,
    PORTS,
    UPTIME,
    ADDRESS_CHANGES,
    NODE_TYPE;

    /** What a standard attribute is made from. A city and a continent are known only with their country. */
    public static List<Fact> behind(Attribute attribute) {
        return switch (attribute.name()) {
            case "country", "continent" -> List.of(COUNTRY);
            case "city" -> List.of(COUNTRY, CITY);
            case "asn" -> List.of(ASN);
            default -> List.of();
        };
    }
}
