package org.selexor.model.request;

/** A request whose rules have been checked, and the same as a sentence. */
public record CheckedRequest(RequestSpec request, String text) {}
