package org.selexor.api.rule;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.api.fleet.Node;
import org.selexor.api.fleet.Vessel;
import org.selexor.api.place.Distance;
import org.selexor.api.place.GeoPoint;

/** An immutable set of vessels. A rule answers with a subset made by these methods; it cannot implement its own. */
public interface Candidates {
    int size();

    Stream<Vessel> stream();

    /** The vessels that pass the test. */
    Candidates where(Predicate<Vessel> test);

    /** Those whose node passes. Faster than {@link #where}: a node is tested once for all its vessels. */
    Candidates whereNode(Predicate<Node> test);

    /** Those whose value is known and has this {@linkplain Attribute key} or, if {@code equal} is false, another. */
    Candidates withKey(Attribute attribute, String key, boolean equal);

    /**
     * The vessels whose value is known and whose {@linkplain Attribute key} passes. The test's result is mostly reused
     * for equal keys.
     */
    Candidates whereKey(Attribute attribute, Predicate<String> test);

    /** Those known to be within the radius, its edge included, or if {@code within} is false, beyond it. */
    Candidates near(GeoPoint centre, Distance radius, boolean within);

    /** Those whose location is known and passes. */
    Candidates wherePoint(Predicate<GeoPoint> test);

    /** Those known to have the port or, if {@code present} is false, known to lack it. */
    Candidates withPort(int port, boolean present);
}
