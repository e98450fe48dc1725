package org.selexor.model.account;

/** A Clearinghouse login in the only form that may be sent to another service or stored. */
public record SealedCredential(String user, String sealedKey) {}
