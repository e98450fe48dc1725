package org.selexor.model;

/** A record that travels on Kafka. Events with the same topic and key arrive in order, at least once. */
public interface Event {
    Topic topic();

    String key();

    /** The CloudEvents type, less the prefix {@code org.selexor.}. */
    String type();
}
