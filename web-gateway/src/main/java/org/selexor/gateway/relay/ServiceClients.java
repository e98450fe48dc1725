package org.selexor.gateway.relay;

/** The clients for the three services behind the gateway. */
public record ServiceClients(ServiceClient requests, ServiceClient acquisition, ServiceClient catalog) {}
