package org.selexor.seattle.advertise;

import io.vertx.core.Future;
import java.time.Duration;
import java.util.List;
import org.selexor.seattle.Address;
import org.selexor.seattle.SeattleException;
import org.selexor.seattle.frame.FrameClient;
import org.selexor.seattle.serialize.Deserializer;
import org.selexor.seattle.serialize.Serializer;
import org.selexor.seattle.serialize.Value;
import org.selexor.seattle.serialize.Value.Sequence;
import org.selexor.seattle.serialize.Value.Str;

/** Talks to one advertise server. Both kinds of Seattle's central advertise server use this protocol. */
public final class AdvertiseClient {
    /** The {@code maxValues} that Seattle's own clients send when they want every value. */
    public static final int ALL = 65_536;

    private static final Str OK = Str.of("OK");

    /**
     * The time limit of a lookup's first try. It is short because one kind of server never answers a request that
     * arrives over a second late, which happens when either side stalls.
     */
    private static final Duration FIRST_TRY = Duration.ofSeconds(3);

    private final FrameClient frames;
    private final Address server;

    public AdvertiseClient(FrameClient frames, Address server) {
        this.frames = frames;
        this.server = server;
    }

    /**
     * The values advertised under a key. They are unverified, and can repeat a node or omit a live one. If a first try
     * with a short time limit fails, a second gets the whole limit.
     */
    public Future<List<String>> lookUp(String key, int maxValues) {
        Value request = Sequence.tuple(Str.of("GET"), Str.of(key), Value.Int.of(maxValues));
        return call(frames.within(FIRST_TRY), request)
                .recover(failure -> call(frames, request))
                .map(reply -> {
                    if (reply instanceof Sequence pair
                            && pair.items().size() == 2
                            && pair.items().get(0).equals(OK)
                            && pair.items().get(1) instanceof Sequence values) {
                        return values.items().stream()
                                .filter(Str.class::isInstance)
                                .map(value -> ((Str) value).text())
                                .toList();
                    }
                    throw new SeattleException(server + " did not answer with a list of values");
                });
    }

    @Override
    public String toString() {
        return server.toString();
    }

    private Future<Value> call(FrameClient client, Value request) {
        return client.exchange(server, Serializer.encode(request)).map(Deserializer::decode);
    }
}
