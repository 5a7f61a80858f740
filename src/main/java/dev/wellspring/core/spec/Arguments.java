package dev.wellspring.core.spec;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Suggestions;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The checked values of a list of parameters, with defaults filled in. */
public final class Arguments {
    private final Map<String, String> given;
    private final List<Parameter> declared;
    private final Map<String, Object> values = new HashMap<>();

    /** Refuses names that are not declared, so that a mistyped {@code sed=42} cannot pass as unseeded. */
    public Arguments(Map<String, String> given, List<Parameter> declared) {
        this.given = given;
        this.declared = declared;
        int known = 0;
        for (Parameter parameter : declared) {
            known += given.containsKey(parameter.name()) ? 1 : 0;
        }
        if (known < given.size()) {
            refuseUnknown(declared.stream().map(Parameter::name).toList());
        }
        for (Parameter parameter : declared) {
            String text = given.getOrDefault(parameter.name(), parameter.defaultValue());
            if (text != null) {
                values.put(parameter.name(), ValueParser.parse(parameter, text));
            } else if (parameter.required()) {
                throw new BadInputException(parameter.name(), "is required. " + parameter.description());
            }
        }
    }

    /** Whether the caller gave it, as against a default. */
    public boolean has(String name) {
        return given.containsKey(name);
    }

    /** What the caller wrote for these parameters, in their declared order. */
    public Map<String, String> written(List<Parameter> parameters) {
        Map<String, String> written = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            String text = given.get(parameter.name());
            if (text != null) {
                written.put(parameter.name(), text);
            }
        }
        return written;
    }

    /** What the caller wrote for every declared parameter except these. */
    public Map<String, String> writtenExcept(List<Parameter> parameters) {
        Map<String, String> written = written(declared);
        parameters.forEach(parameter -> written.remove(parameter.name()));
        return written;
    }

    /** The value in the type that the parser gave it; null where there is none. */
    public @Nullable Object valueOrNull(String name) {
        return values.get(name);
    }

    public double number(String name) {
        return ((Number) value(name)).doubleValue();
    }

    public double number(String name, double absent) {
        return has(name) ? number(name) : absent;
    }

    public long whole(String name) {
        return bigInteger(name).longValueExact();
    }

    public int integer(String name) {
        return bigInteger(name).intValueExact();
    }

    public BigInteger bigInteger(String name) {
        return (BigInteger) value(name);
    }

    public @Nullable BigInteger bigIntegerOrNull(String name) {
        return has(name) ? bigInteger(name) : null;
    }

    public List<BigInteger> bigIntegers(String name) {
        return List.of((BigInteger[]) value(name));
    }

    public double[] numbers(String name) {
        return (double[]) value(name);
    }

    public boolean flag(String name) {
        return (Boolean) value(name);
    }

    public String text(String name) {
        return (String) value(name);
    }

    public @Nullable String textOrNull(String name) {
        return (String) values.get(name);
    }

    private Object value(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    private void refuseUnknown(List<String> names) {
        for (String name : given.keySet()) {
            if (!names.contains(name)) {
                throw new BadInputException(
                        name.length() > 64 ? name.substring(0, 64) : name,
                        "is not a parameter here. " + Suggestions.offer(name, names));
            }
        }
    }

    public List<String> specs(String name) {
        return List.of((String[]) value(name));
    }
}
