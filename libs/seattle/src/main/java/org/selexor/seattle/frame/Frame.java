package org.selexor.seattle.frame;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetSocket;
import java.util.Optional;
import org.selexor.seattle.SeattleException;

/** Collects one frame: the payload's length in decimal, a line feed, then the payload. */
public final class Frame {
    private static final int MAX_HEADER_BYTES = 20;

    private final int maxBytes;
    private final Buffer received = Buffer.buffer();

    public Frame(int maxBytes) {
        this.maxBytes = maxBytes;
    }

    public static Buffer around(byte[] payload) {
        return Buffer.buffer(payload.length + "\n").appendBytes(payload);
    }

    /** Returns the payload once it is whole. Throws {@link SeattleException} for a bad header or too long a payload. */
    public Optional<byte[]> add(Buffer chunk) {
        received.appendBuffer(chunk);
        long length = 0;
        for (int i = 0; i < received.length(); i++) {
            byte next = received.getByte(i);
            if (next == '\n' && i > 0) {
                int start = i + 1;
                return received.length() - start < length
                        ? Optional.empty()
                        : Optional.of(received.getBytes(start, start + (int) length));
            }
            if (next < '0' || next > '9' || i + 1 >= MAX_HEADER_BYTES) {
                throw new SeattleException("A frame must begin with its length");
            }
            length = length * 10 + (next - '0');
            if (length > maxBytes) {
                throw new SeattleException("A frame is longer than the limit of " + maxBytes + " bytes");
            }
        }
        return Optional.empty();
    }

    /** Reads one frame. The caller sets the time limit and closes the socket. */
    public static Future<byte[]> read(NetSocket socket, int maxBytes) {
        var frame = new Frame(maxBytes);
        Promise<byte[]> payload = Promise.promise();
        socket.exceptionHandler(payload::tryFail);
        socket.endHandler(end -> payload.tryFail(new SeattleException("Closed before a whole frame arrived")));
        socket.handler(chunk -> {
            try {
                if (!payload.future().isComplete()) {
                    frame.add(chunk).ifPresent(payload::tryComplete);
                }
            } catch (SeattleException e) {
                payload.tryFail(e);
            }
        });
        return payload.future();
    }
}
