package dev.wellspring.core.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One declared parameter. Declarations are immutable; each modifier returns a new one.
 *
 * @param min for a list, the bound applies to each element
 * @param defaultValue as a user would write it
 * @param example for OpenAPI and the workbench's forms
 * @param square the list is a square matrix, which may also be written in rows
 */
public record Parameter(
        String name,
        Type type,
        String description,
        boolean required,
        @Nullable String defaultValue,
        @Nullable String example,
        double min,
        double max,
        List<String> choices,
        boolean square) {

    /** Integers up to here are exact in a double, and so in JSON. */
    public static final long MAX_EXACT = 1L << 53;

    /** The range of scales and rates, which leaves their squares and products finite. */
    public static final double MIN_SCALE = 1e-100;

    public static final double MAX_SCALE = 1e100;

    public enum Type {
        NUMBER,
        INTEGER,
        BIG_INTEGER,
        BOOLEAN,
        TEXT,
        CHOICE,
        NUMBERS,
        BIG_INTEGERS,
        /** A list of specs. */
        SPECS,
        /** Texts, for each of which the parameter is given again in a query. */
        TEXTS
    }

    /** Stands between the texts of a repeated parameter. No one can type it, so it parts no text by mistake. */
    public static final String BETWEEN_TEXTS = "\u001f";

    public static Parameter number(String name, String description) {
        return of(name, Type.NUMBER, description);
    }

    public static Parameter positive(String name, String description) {
        return number(name, description).within(MIN_SCALE, MAX_SCALE);
    }

    public static Parameter integer(String name, String description, long min, long max) {
        return of(name, Type.INTEGER, description).within((double) min, (double) max);
    }

    /** An integer of any size, which travels as a string. */
    public static Parameter bigInteger(String name, String description) {
        return of(name, Type.BIG_INTEGER, description).within(0, Double.POSITIVE_INFINITY);
    }

    public static Parameter bigIntegers(String name, String description) {
        return of(name, Type.BIG_INTEGERS, description);
    }

    public static Parameter numbers(String name, String description) {
        return of(name, Type.NUMBERS, description);
    }

    public static Parameter specs(String name, String description) {
        return of(name, Type.SPECS, description);
    }

    public static Parameter texts(String name, String description) {
        return of(name, Type.TEXTS, description);
    }

    public static Parameter matrix(String name, String description) {
        return new Parameter(name, Type.NUMBERS, description, true, null, null, -MAX_SCALE, MAX_SCALE, List.of(), true);
    }

    public static Parameter flag(String name, String description) {
        return of(name, Type.BOOLEAN, description).orElse("false");
    }

    public static Parameter text(String name, String description) {
        return of(name, Type.TEXT, description);
    }

    public static Parameter choice(String name, String description, String... choices) {
        return new Parameter(
                name,
                Type.CHOICE,
                description,
                true,
                null,
                null,
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                List.of(choices),
                false);
    }

    private static Parameter of(String name, Type type, String description) {
        return new Parameter(
                name,
                type,
                description,
                true,
                null,
                null,
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                List.of(),
                false);
    }

    public Parameter within(double low, double high) {
        return new Parameter(name, type, description, required, defaultValue, example, low, high, choices, square);
    }

    public Parameter orElse(String value) {
        return new Parameter(name, type, description, false, value, example, min, max, choices, square);
    }

    public Parameter optional() {
        return new Parameter(name, type, description, false, null, example, min, max, choices, square);
    }

    public Parameter withExample(String value) {
        return new Parameter(name, type, description, required, defaultValue, value, min, max, choices, square);
    }

    public boolean isList() {
        return type == Type.NUMBERS || type == Type.BIG_INTEGERS || type == Type.SPECS;
    }

    /** The example of each parameter that has one, by name. */
    public static Map<String, String> examples(List<Parameter> parameters) {
        Map<String, String> examples = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            if (parameter.example() != null) {
                examples.put(parameter.name(), parameter.example());
            }
        }
        return examples;
    }

    /** Joins the parameters of the parts of a request. */
    @SafeVarargs
    public static List<Parameter> concat(List<Parameter>... lists) {
        List<Parameter> all = new ArrayList<>();
        for (List<Parameter> list : lists) {
            all.addAll(list);
        }
        return all;
    }
}
