package org.selexor.seattle.xmlrpc;

import java.util.List;
import java.util.Map;

/**
 * XML-RPC's {@code <nil/>}. Other values are a {@link String}, {@link Integer}, {@link Boolean}, {@link Double},
 * {@link List} or {@link Map}.
 */
public enum Nil {
    NIL
}
