package org.selexor.model.json;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.model.vessel.VesselHandle;

/** Fills a record's components at random, so that a component which is added later is tested too. */
final class RandomRecords {
    private static final List<String> TEXTS = List.of("", "rpi4", "São \"Paulo\"\n", "12", "\\ \u0001 😀");

    private final Random random;

    RandomRecords(long seed) {
        random = new Random(seed);
    }

    Object of(Type type) throws ReflectiveOperationException {
        if (type instanceof ParameterizedType generic) {
            return collection(generic);
        }
        Class<?> plain = (Class<?>) type;
        if (plain == String.class) {
            return TEXTS.get(random.nextInt(TEXTS.size()));
        } else if (plain == boolean.class || plain == Boolean.class) {
            return random.nextBoolean();
        } else if (plain == int.class || plain == Integer.class) {
            return random.nextInt();
        } else if (plain == long.class || plain == Long.class) {
            return random.nextLong() >> random.nextInt(64);
        } else if (plain == double.class || plain == Double.class) {
            return Math.scalb(random.nextGaussian(), random.nextInt(80) - 40);
        } else if (plain == Instant.class) {
            return Instant.ofEpochSecond(random.nextInt(), random.nextBoolean() ? 0 : random.nextInt(1_000_000_000));
        } else if (plain == Duration.class) {
            return Duration.ofMillis(random.nextInt());
        } else if (plain == VesselHandle.class) {
            return new VesselHandle("[::1]:" + random.nextInt(9), "v1");
        } else if (plain.isEnum()) {
            return plain.getEnumConstants()[random.nextInt(plain.getEnumConstants().length)];
        }
        return record(plain);
    }

    private Object collection(ParameterizedType type) throws ReflectiveOperationException {
        Type[] arguments = type.getActualTypeArguments();
        var items = new ArrayList<Object>();
        var entries = new LinkedHashMap<Object, Object>();
        for (int left = random.nextInt(3); left > 0; left--) {
            if (type.getRawType().equals(Map.class)) {
                entries.put(of(arguments[0]), of(arguments[1]));
            } else {
                items.add(of(arguments[0]));
            }
        }
        return type.getRawType().equals(Map.class) ? entries : items;
    }

    private Object record(Class<?> type) throws ReflectiveOperationException {
        RecordComponent[] components = type.getRecordComponents();
        var arguments = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            boolean absent =
                    components[i].getAnnotatedType().isAnnotationPresent(Nullable.class) && random.nextBoolean();
            arguments[i] = absent ? null : of(components[i].getGenericType());
        }
        return type.getConstructor(
                        Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
                .newInstance(arguments);
    }
}
