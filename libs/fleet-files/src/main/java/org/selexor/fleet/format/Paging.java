package org.selexor.fleet.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.selexor.api.text.Names;
import org.selexor.fleet.table.ReadWarnings;

/** Notices that a reply is one page of a longer list. */
final class Paging {
    private static final Set<String> NEXT = Set.of(
            "next",
            "nextpage",
            "nextpagetoken",
            "nexttoken",
            "nextcursor",
            "nextlink",
            "odatanextlink",
            "nexturl",
            "continue",
            "hasmore",
            "hasnextpage");
    private static final Set<String> TOTAL = Set.of("count", "total", "totalcount", "totalresults", "totalentries");
    private static final List<String> SECTIONS = List.of(
            "",
            "/meta",
            "/metadata",
            "/links",
            "/_links",
            "/links/pages",
            "/paging",
            "/pagination",
            "/meta/pagination");

    private Paging() {}

    /** Warns if the list is incomplete. {@code rows} is the number of rows in all the pages together. */
    static void check(JsonNode lastPage, int rows, ReadWarnings notes) {
        boolean more = false;
        long total = 0;
        for (String section : SECTIONS) {
            for (Map.Entry<String, JsonNode> field : lastPage.at(section).properties()) {
                String name = Names.fold(field.getKey());
                String value = field.getValue().isObject()
                        ? field.getValue().path("href").asText()
                        : field.getValue().asText("");
                more |= NEXT.contains(name) && !Set.of("", "false", "0").contains(value);
                total = TOTAL.contains(name) && value.matches("\\d{1,15}")
                        ? Math.max(total, Long.parseLong(value))
                        : total;
            }
        }
        if (total > rows) {
            notes.doubt("it is incomplete: it has " + rows + " of the " + total
                    + " entries of a paged list. Put all the pages into one file.");
        } else if (more && total == 0) {
            notes.doubt("it is incomplete: it is one page of a longer list. Put all the pages into one file.");
        }
    }
}
