package org.selexor.model.http;

/** An exception that is an answer to the caller, and no failure of the server's. */
public interface Refusal {}
