package org.selexor.api.value;

import java.util.Locale;

/** What a {@link Quantity} measures. */
public enum Dimension {
    BYTES("GB"),
    /** In bits a second. */
    RATE("Gbps"),
    FREQUENCY("GHz"),
    CORES("cores"),
    POWER("W"),
    TIME("ms"),
    PERCENT("%");

    private final String usualUnit;

    Dimension(String usualUnit) {
        this.usualUnit = usualUnit;
    }

    public String usualUnit() {
        return usualUnit;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
