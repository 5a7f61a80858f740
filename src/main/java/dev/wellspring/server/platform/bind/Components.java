package dev.wellspring.server.platform.bind;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.NumberUtils;

/** Record components as parameters. */
public final class Components {
    private Components() {}

    /** The parameters of a record that has only {@link Param}s. */
    public static List<Parameter> declare(Class<? extends Record> record) {
        return Arrays.stream(record.getRecordComponents())
                .map(Components::declare)
                .toList();
    }

    /** Makes such a record. A parameter that the arguments do not have counts as left out. */
    public static <R extends Record> R read(Class<R> record, Arguments arguments) {
        return construct(
                BeanUtils.getResolvableConstructor(record),
                Arrays.stream(record.getRecordComponents())
                        .map(component -> reader(component).apply(arguments))
                        .toArray());
    }

    /** An enum's constant as callers write it. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static boolean isNullable(RecordComponent component) {
        return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    static Parameter declare(RecordComponent component) {
        Param param = Objects.requireNonNull(component.getAnnotation(Param.class), component::toString);
        Parameter parameter =
                ofType(component.getName(), ClassUtils.resolvePrimitiveIfNecessary(component.getType()), param);
        parameter = param.example().isEmpty() ? parameter : parameter.withExample(param.example());
        return !param.orElse().isEmpty()
                ? parameter.orElse(param.orElse())
                : isNullable(component) ? parameter.optional() : parameter;
    }

    static Function<Arguments, @Nullable Object> reader(RecordComponent component) {
        String name = component.getName();
        Class<?> type = component.getType();
        boolean nullable = isNullable(component);
        return arguments -> {
            Object value = nullable && !arguments.has(name) ? null : arguments.valueOrNull(name);
            if (type == boolean.class) {
                return Objects.requireNonNullElse(value, false);
            }
            if (type.isEnum() && value != null) {
                return Arrays.stream(type.getEnumConstants())
                        .filter(constant -> label((Enum<?>) constant).equals(value))
                        .findAny()
                        .orElseThrow();
            }
            return value instanceof BigInteger whole
                    ? NumberUtils.convertNumberToTargetClass(
                            whole, ClassUtils.resolvePrimitiveIfNecessary(type).asSubclass(Number.class))
                    : value;
        };
    }

    /** Calls the constructor, and rethrows its validation errors unwrapped. */
    static <R> R construct(Constructor<R> constructor, @Nullable Object[] values) {
        try {
            return BeanUtils.instantiateClass(constructor, values);
        } catch (BeanInstantiationException e) {
            throw e.getCause() instanceof RuntimeException own ? own : e;
        }
    }

    private static Parameter ofType(String name, Class<?> type, Param param) {
        String description = param.value();
        double least = Double.isFinite(param.min()) ? param.min() : 0;
        if (type.isEnum()) {
            return Parameter.choice(
                    name,
                    description,
                    Arrays.stream(type.getEnumConstants())
                            .map(constant -> label((Enum<?>) constant))
                            .toArray(String[]::new));
        }
        return switch (type.getSimpleName()) {
            case "String" -> Parameter.text(name, description);
            case "Boolean" -> Parameter.flag(name, description);
            case "Integer", "Long" ->
                Parameter.integer(
                        name, description, (long) least, (long) Math.min(param.max(), (double) Parameter.MAX_EXACT));
            case "BigInteger" -> Parameter.bigInteger(name, description).within(least, param.max());
            case "Double" -> Parameter.number(name, description).within(param.min(), param.max());
            case "String[]" -> Parameter.specs(name, description);
            case "double[]" -> Parameter.numbers(name, description).within(param.min(), param.max());
            default -> throw new IllegalArgumentException("No parameter can have the type " + type);
        };
    }
}
