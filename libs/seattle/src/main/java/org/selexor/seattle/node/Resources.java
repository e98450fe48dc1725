package org.selexor.seattle.node;

import java.util.List;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.selexor.seattle.SeattleException;

/**
 * What SeleXor needs to know of the resources that a vessel may use.
 *
 * @param ports the ports that it has for both UDP and TCP, in ascending order. The Clearinghouse counts only those.
 */
public record Resources(List<Integer> ports) {
    private static final Pattern LINE =
            Pattern.compile("resource\\s++(\\w++)\\s++(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");

    public static Resources parse(String text) {
        var udp = new TreeSet<Integer>();
        var tcp = new TreeSet<Integer>();
        for (String written : text.lines().toList()) {
            String line = written.split("#", 2)[0].strip();
            if (line.isEmpty() || line.startsWith("call")) {
                continue;
            }
            Matcher resource = LINE.matcher(line);
            if (!resource.matches()) {
                throw new SeattleException("A line of the resource text is neither a resource nor a call");
            }
            double amount = Double.parseDouble(line.substring(resource.start(2)));
            switch (resource.group(1)) {
                case "messport" -> udp.add((int) amount);
                case "connport" -> tcp.add((int) amount);
                default -> {}
            }
        }
        udp.retainAll(tcp);
        return new Resources(List.copyOf(udp.subSet(1, 65_536)));
    }
}
