package org.selexor.gateway.relay;

/** The services that own the answers. */
public record Services(Service requests, Service acquisition, Service catalog) {}
