package org.selexor.gateway.request;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Digests;
import org.selexor.model.request.RequestState;

/**
 * A request's id ends in a checksum of its owner's name. So any gateway can tell an id that is still on its way through
 * Kafka from one that is somebody else's or made up, with nothing stored. It is no secret: the request service checks
 * the owner too.
 */
final class RequestIds {
    private static final int CHECKSUM = 6;
    private static final int BODY = RequestState.ID_LENGTH - CHECKSUM;

    private RequestIds() {}

    /** The same user and key give the same id. */
    static String issue(String user, @Nullable String idempotencyKey) {
        String body = Digests.hex(
                BODY, user, idempotencyKey == null ? UUID.randomUUID().toString() : idempotencyKey);
        return body + Digests.hex(CHECKSUM, user, body);
    }

    static boolean wasIssuedTo(String user, String id) {
        return id.length() == RequestState.ID_LENGTH && id.endsWith(Digests.hex(CHECKSUM, user, id.substring(0, BODY)));
    }
}
