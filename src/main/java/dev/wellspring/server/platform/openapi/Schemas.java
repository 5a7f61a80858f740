package dev.wellspring.server.platform.openapi;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.server.platform.reply.Link;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Flat schemas, for declared parameters and for the records that controllers return. */
final class Schemas {
    private final Components components;

    Schemas(Components components) {
        this.components = components;
    }

    static Schema<Object> typed(String type, @Nullable String format) {
        Schema<Object> schema = new Schema<>();
        schema.setType(type);
        schema.setFormat(format);
        return schema;
    }

    static Schema<Object> array(Schema<?> items) {
        Schema<Object> schema = typed("array", null);
        schema.setItems(items);
        return schema;
    }

    static Schema<Object> of(Parameter parameter) {
        Schema<Object> schema = switch (parameter.type()) {
            case NUMBER, NUMBERS -> bounded(typed("number", "double"), parameter);
            case INTEGER ->
                bounded(typed("integer", parameter.max() > Integer.MAX_VALUE ? "int64" : "int32"), parameter);
            case BOOLEAN -> typed("boolean", null);
            default -> typed("string", null);
        };
        if (!parameter.choices().isEmpty()) {
            schema.setEnum(List.copyOf(parameter.choices()));
        }
        if (parameter.defaultValue() != null) {
            schema.setDefault(value(parameter, parameter.defaultValue()));
        }
        return isArray(parameter) || parameter.type() == Parameter.Type.TEXTS ? array(schema) : schema;
    }

    /** A list of big integers is one string, as a seed is. */
    static boolean isArray(Parameter parameter) {
        return parameter.type() == Parameter.Type.NUMBERS || parameter.type() == Parameter.Type.SPECS;
    }

    /** A default or an example, as a JSON value of the parameter's type. */
    static Object value(Parameter parameter, String text) {
        return switch (parameter.type()) {
            case NUMBER, INTEGER -> new BigDecimal(text);
            case NUMBERS ->
                Arrays.stream(text.split(",", -1)).map(BigDecimal::new).toList();
            case SPECS -> Spec.items(text, Integer.MAX_VALUE);
            case BOOLEAN -> Boolean.valueOf(text);
            default -> text;
        };
    }

    /** An object with a field for each parameter, and an example that can be sent as it is. */
    static Schema<Object> object(List<Parameter> parameters, Map<String, Object> furtherExample) {
        Schema<Object> schema = typed("object", null);
        Map<String, Object> example = new LinkedHashMap<>(furtherExample);
        for (Parameter parameter : parameters) {
            add(schema, parameter.name(), of(parameter).description(parameter.description()), parameter.required());
            if (parameter.example() != null) {
                example.put(parameter.name(), value(parameter, parameter.example()));
            }
        }
        schema.setExample(example);
        return schema;
    }

    static void add(Schema<?> object, String name, Schema<?> field, boolean required) {
        object.addProperty(name, field);
        if (required) {
            object.addRequiredItem(name);
        }
    }

    /** Files a schema under a name, and returns a reference to it. */
    Schema<?> named(String name, Schema<?> schema) {
        components.addSchemas(name, schema);
        return new Schema<>().$ref(name);
    }

    /** A component is required unless it is {@code @Nullable}. */
    Schema<?> of(Class<?> record) {
        Schema<Object> schema = typed("object", null);
        addComponents(schema, record, true);
        return named(record.getSimpleName(), schema);
    }

    void addComponents(Schema<?> schema, Class<?> record, boolean present) {
        for (RecordComponent component : record.getRecordComponents()) {
            boolean required = present && !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            if (component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
                addComponents(schema, component.getType(), required);
            } else {
                add(schema, component.getName(), of(component.getAnnotatedType()), required);
            }
        }
    }

    private Schema<?> of(AnnotatedType type) {
        if (type instanceof AnnotatedArrayType array) {
            return array(of(array.getAnnotatedGenericComponentType()));
        }
        if (type instanceof AnnotatedParameterizedType generic) {
            AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
            return arguments.length == 1
                    ? array(of(arguments[0]))
                    : typed("object", null).additionalProperties(true);
        }
        Class<?> plain = (Class<?>) type.getType();
        return plain.isRecord() && plain != Link.class
                ? of(plain)
                : switch (plain.getSimpleName()) {
                    case "String", "Link" -> typed("string", null);
                    case "Instant" -> typed("string", "date-time");
                    case "double", "Double" -> typed("number", "double");
                    case "long", "Long" -> typed("integer", "int64");
                    case "int", "Integer" -> typed("integer", "int32");
                    // It can pass 64 bits, where a generated client's integer would overflow.
                    case "BigInteger" -> typed("number", null);
                    case "boolean", "Boolean" -> typed("boolean", null);
                    default -> throw new IllegalArgumentException("No schema for " + plain);
                };
    }

    private static Schema<Object> bounded(Schema<Object> schema, Parameter parameter) {
        // Bounds that only keep doubles from overflowing would clutter every signature.
        if (Math.abs(parameter.min()) < Parameter.MAX_EXACT) {
            schema.setMinimum(
                    new BigDecimal(Numerals.show(parameter.min() == Parameter.MIN_SCALE ? 0 : parameter.min())));
            schema.setExclusiveMinimum(parameter.min() == Parameter.MIN_SCALE ? true : null);
        }
        if (parameter.max() < Parameter.MAX_EXACT) {
            schema.setMaximum(new BigDecimal(Numerals.show(parameter.max())));
        }
        return schema;
    }
}
