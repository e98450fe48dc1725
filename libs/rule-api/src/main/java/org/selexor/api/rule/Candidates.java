package org.selexor.api.rule;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.Vessel;

/** An immutable set of vessels. A rule answers with a subset made by these methods; it cannot implement its own. */
public interface Candidates {
    int size();

    Stream<Vessel> stream();

    /** Those that pass. */
    Candidates where(Predicate<Vessel> test);

    /** Those whose node passes. Faster than {@link #where}: a node is tested once for all its vessels. */
    Candidates whereNode(Predicate<Node> test);

    /** Those whose value is known and whose {@linkplain Attribute key} passes. The fastest, since it uses an index. */
    Candidates whereKey(Attribute attribute, Predicate<String> test);

    /** Those known to have the port or, if {@code present} is false, known to lack it. */
    Candidates wherePort(int port, boolean present);
}
