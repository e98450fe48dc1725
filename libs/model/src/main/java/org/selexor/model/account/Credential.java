package org.selexor.model.account;

/** A Clearinghouse login in the clear. It lives in memory only. */
public record Credential(String user, ApiKey apiKey) {}
