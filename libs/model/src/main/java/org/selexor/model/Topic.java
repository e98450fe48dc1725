package org.selexor.model;

/** Every Kafka topic. */
public enum Topic {
    COMMANDS("commands", false),
    ACQUISITION_REQUESTS("acquisition-requests", false),
    ACQUISITION_RESULTS("acquisition-results", false),
    OBSERVATIONS("observations", false),
    DEAD_LETTERS("dead-letters", false),
    VESSELS("vessels", true),
    REQUESTS("requests", true);

    private final String suffix;
    private final boolean compacted;

    Topic(String suffix, boolean compacted) {
        this.suffix = suffix;
        this.compacted = compacted;
    }

    public String topicName() {
        return "selexor." + suffix;
    }

    public boolean compacted() {
        return compacted;
    }
}
