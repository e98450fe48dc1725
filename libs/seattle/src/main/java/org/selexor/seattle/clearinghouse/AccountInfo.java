package org.selexor.seattle.clearinghouse;

/** A user's account. {@code maxVessels} is the total of credits, however many are in use. */
public record AccountInfo(String username, int port, int maxVessels) {}
