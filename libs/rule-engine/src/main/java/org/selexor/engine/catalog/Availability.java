package org.selexor.engine.catalog;

public enum Availability {
    FREE,
    TAKEN,
    OFFLINE
}
