package org.selexor.simulator.fleet;

/** The address range of each node type. The catalog is told these as it would be told a real testbed's. */
public enum Network {
    TESTBED(16),
    UNIVERSITY(32),
    HOME(48),
    UNKNOWN(64);

    private static final int HOSTS_PER_SUBNET = 254;
    static final int SIZE = 16 * 256 * HOSTS_PER_SUBNET;

    private final int secondOctet;

    Network(int secondOctet) {
        this.secondOctet = secondOctet;
    }

    public String range() {
        return "127." + secondOctet + ".0.0/12";
    }

    String host(int index) {
        int subnet = index / HOSTS_PER_SUBNET;
        return "127." + (secondOctet + subnet / 256) + "." + subnet % 256 + "." + (index % HOSTS_PER_SUBNET + 1);
    }
}
