package org.selexor.model.account;

/** A user's standing at the Clearinghouse. {@code port} is the port that it has set aside for the user. */
public record Account(String username, int creditsTotal, int creditsLeft, int port) {}
