package org.selexor.model.http;

/** Marks an exception that refuses the caller's request, as opposed to a failure of the server. */
public interface Refusal {}
