package org.selexor.simulator.advertise;

import io.vertx.core.Handler;
import io.vertx.core.net.NetSocket;
import java.math.BigInteger;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.selexor.seattle.frame.Frame;
import org.selexor.seattle.serialize.Deserializer;
import org.selexor.seattle.serialize.Serializer;
import org.selexor.seattle.serialize.Value;
import org.selexor.seattle.serialize.Value.Sequence;
import org.selexor.seattle.serialize.Value.Str;

/** An advertise server, with the quirks of one of the two real implementations. */
public final class AdvertiseServer implements Handler<NetSocket> {
    public enum Flavour {
        CENTRAL,
        CENTRAL_V2
    }

    private static final String EVERYTHING = "%all";
    private static final long CENTRAL_PATIENCE_MILLIS = 1000;
    private static final int MAX_REQUEST_BYTES = 1 << 16;

    private record Announcement(String value, long expiresAt) {}

    private final boolean central;
    private final InstantSource clock;
    private final Map<String, List<Announcement>> byKey = new HashMap<>();

    public AdvertiseServer(Flavour flavour, InstantSource clock) {
        this.central = flavour == Flavour.CENTRAL;
        this.clock = clock;
    }

    @Override
    public void handle(NetSocket socket) {
        long connectedAt = clock.millis();
        Frame.read(socket, MAX_REQUEST_BYTES)
                .map(Deserializer::decode)
                .map(this::answer)
                .otherwise(Optional.empty())
                .onSuccess(answer -> {
                    boolean tooLate = central && clock.millis() - connectedAt > CENTRAL_PATIENCE_MILLIS;
                    if (answer.isPresent() && !tooLate) {
                        socket.end(Frame.around(Serializer.encode(answer.get())));
                    } else if (!central) {
                        socket.close();
                    }
                });
    }

    private Optional<Value> answer(Value request) {
        if (!(request instanceof Sequence call) || !(call.kind() == Value.Kind.TUPLE || central)) {
            return Optional.empty();
        }
        List<Value> items = call.items();
        if (items.size() < 3
                || !(items.get(1) instanceof Str key)
                || !(items.get(items.size() - 1) instanceof Value.Int last)
                || last.value().signum() <= 0) {
            return Optional.empty();
        }
        int number = last.value().min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
        if (items.size() == 3 && items.get(0).equals(Str.of("GET"))) {
            List<Str> values = lookUp(key.bytes())
                    .limit(central ? number : Long.MAX_VALUE)
                    .map(Str::new)
                    .toList();
            return Optional.of(Sequence.tuple(Str.of("OK"), Sequence.list(values)));
        }
        if (items.size() == 4 && items.get(0).equals(Str.of("PUT")) && items.get(2) instanceof Str value) {
            announce(key.bytes(), List.of(value.bytes()), Duration.ofSeconds(number));
            return Optional.of(Str.of("OK"));
        }
        return Optional.empty();
    }

    private Stream<String> lookUp(String key) {
        Stream<Announcement> found = key.equals(EVERYTHING)
                ? byKey.values().stream().flatMap(List::stream)
                : byKey.getOrDefault(key, List.of()).stream();
        Stream<String> values =
                found.filter(each -> each.expiresAt > clock.millis()).map(Announcement::value);
        return key.equals(EVERYTHING) ? values.distinct() : values;
    }

    /** The same as one PUT for each value, in order. */
    public void announce(String key, Collection<String> values, Duration timeToLive) {
        List<Announcement> listed = byKey.computeIfAbsent(key, unused -> new ArrayList<>());
        listed.removeIf(each -> each.expiresAt <= clock.millis());
        var positions = new HashMap<String, Integer>();
        for (int i = 0; i < listed.size(); i++) {
            positions.putIfAbsent(listed.get(i).value, i);
        }
        for (String value : values) {
            var announcement = new Announcement(value, clock.millis() + timeToLive.toMillis());
            Integer position = positions.putIfAbsent(value, listed.size());
            if (position == null) {
                listed.add(announcement);
                continue;
            }
            listed.set(position, announcement);
            int end = listed.size() - 1;
            if (central && position != end) {
                // The real server's defect: a renewal also overwrites the last entry.
                positions.remove(listed.set(end, announcement).value, end);
            }
        }
    }
}
