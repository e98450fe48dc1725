package org.selexor.model.json;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.selexor.model.Json;
import org.selexor.model.WireNamed;
import org.selexor.model.vessel.VesselHandle;

/**
 * Builds records from {@link JsonValues} for the command line, as {@link Json#MAPPER} would but without its set-up. It
 * reads no annotations, and hands any type that it does not know to the mapper.
 *
 * <p>A later release may send more than this one knows. So an unknown field is skipped, and an unknown enum value is
 * read as null.
 */
public final class RecordBinder {
    private record Shape(List<RecordComponent> components, Constructor<?> constructor) {}

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            var parameters = new Class<?>[components.length];
            for (int i = 0; i < components.length; i++) {
                parameters[i] = components[i].getType();
            }
            try {
                return new Shape(List.of(components), type.getConstructor(parameters));
            } catch (NoSuchMethodException e) {
                throw new LinkageError(type + " is not public", e);
            }
        }
    };

    private RecordBinder() {}

    /** Throws {@link IllegalArgumentException} if the text is not JSON, or does not fit the type. */
    public static <T> T read(byte[] json, Class<T> type) {
        return bind(JsonValues.parseObject(json), type);
    }

    /** Throws {@link IllegalArgumentException} if the value does not fit the type. */
    public static <T> T bind(Object value, Class<T> type) {
        try {
            return type.cast(requireNonNull(convert(value, type)));
        } catch (ReflectiveOperationException | ClassCastException | DateTimeException e) {
            throw new IllegalArgumentException("Not a " + type.getSimpleName(), e);
        }
    }

    private static @Nullable Object convert(@Nullable Object value, Type type) throws ReflectiveOperationException {
        if (type instanceof Class<?> plain) {
            if (value == null) {
                // A new array holds the primitive's zero.
                return plain.isPrimitive() ? Array.get(Array.newInstance(plain, 1), 0) : null;
            }
            return convertToClass(value, plain);
        }
        return value == null ? null : convertToGeneric(value, (ParameterizedType) type);
    }

    private static @Nullable Object convertToClass(Object value, Class<?> type) throws ReflectiveOperationException {
        if (type.isInstance(value) || (type == boolean.class && value instanceof Boolean)) {
            return value;
        } else if (type == int.class && value instanceof Integer) {
            return value;
        } else if ((type == long.class || type == Long.class) && (value instanceof Integer || value instanceof Long)) {
            return ((Number) value).longValue();
        } else if (type == double.class || type == Double.class) {
            return ((Number) value).doubleValue();
        } else if (type == Instant.class) {
            return Instant.parse((String) value);
        } else if (type == Duration.class) {
            return Duration.parse((String) value);
        } else if (type == VesselHandle.class) {
            return VesselHandle.parse((String) value);
        } else if (type.isEnum() && WireNamed.class.isAssignableFrom(type)) {
            return constant((String) value, type);
        }
        return type.isRecord() ? record((Map<?, ?>) value, SHAPES.get(type)) : Json.MAPPER.convertValue(value, type);
    }

    private static Object convertToGeneric(Object value, ParameterizedType type) throws ReflectiveOperationException {
        Type[] arguments = type.getActualTypeArguments();
        if (type.getRawType().equals(List.class)) {
            var items = new ArrayList<@Nullable Object>();
            for (Object item : (List<?>) value) {
                items.add(convert(item, arguments[0]));
            }
            return items;
        } else if (type.getRawType().equals(Map.class) && arguments[0].equals(String.class)) {
            var entries = new LinkedHashMap<Object, @Nullable Object>();
            for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
                entries.put(entry.getKey(), convert(entry.getValue(), arguments[1]));
            }
            return entries;
        }
        return Json.MAPPER.convertValue(value, Json.MAPPER.constructType(type));
    }

    private static @Nullable Object constant(String wireName, Class<?> type) {
        for (Object constant : type.getEnumConstants()) {
            if (((WireNamed) constant).wireName().equals(wireName)) {
                return constant;
            }
        }
        return null;
    }

    private static Object record(Map<?, ?> fields, Shape shape) throws ReflectiveOperationException {
        var arguments = new Object[shape.components.size()];
        for (int i = 0; i < arguments.length; i++) {
            RecordComponent component = shape.components.get(i);
            arguments[i] = convert(fields.get(component.getName()), component.getGenericType());
        }
        return shape.constructor.newInstance(arguments);
    }
}
