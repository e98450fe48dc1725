package org.selexor.gateway.relay;

/** The clients for the three services behind the gateway. */
public record Services(Service requests, Service acquisition, Service catalog) {}
