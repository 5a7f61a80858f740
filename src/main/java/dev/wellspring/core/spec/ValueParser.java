package dev.wellspring.core.spec;

import dev.wellspring.core.expression.Expression;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a parameter's text into a value of its declared type, within its declared range. */
final class ValueParser {
    static final int MAX_LIST = 1_000_000;
    private static final int MAX_SPECS = 1000;

    private ValueParser() {}

    static Object parse(Parameter parameter, String text) {
        String name = parameter.name();
        return switch (parameter.type()) {
            case NUMBER -> real(parameter, text);
            case INTEGER, BIG_INTEGER -> integer(parameter, text);
            case BOOLEAN -> Boolean.valueOf(choose(name, text, List.of("true", "false")));
            case TEXT -> text;
            case TEXTS -> text.split(Parameter.BETWEEN_TEXTS, MAX_SPECS);
            case CHOICE -> choose(name, text, parameter.choices());
            case NUMBERS ->
                items(name, parameter.square() ? inEvenRows(name, text) : text, MAX_LIST)
                        .mapToDouble(item -> element(parameter, item))
                        .toArray();
            case SPECS -> items(name, text, MAX_SPECS).map(String::strip).toArray(String[]::new);
            case BIG_INTEGERS ->
                items(name, text, 1024)
                        .map(item -> Numerals.integer(name, item))
                        .toArray(BigInteger[]::new);
        };
    }

    /** Checks that a matrix is square, if semicolons separate its rows and commas or colons its elements. */
    private static String inEvenRows(String name, String text) {
        if (text.contains(";") && (text.contains(",") || text.contains(":"))) {
            Shape.requireSquare(
                    name,
                    Pattern.compile(";")
                            .splitAsStream(text)
                            .limit(MAX_LIST)
                            .map(row -> Spec.items(row, MAX_LIST).size())
                            .toList());
        }
        return text;
    }

    private static Stream<String> items(String name, String text, int limit) {
        List<String> items = Spec.items(text, limit + 1);
        if (items.size() > limit) {
            throw new BadInputException(name, "has more than the limit of " + limit + " elements.");
        }
        return items.stream();
    }

    /** A listed value may be served back, so a long whole number, such as an id, must not be rounded to another. */
    private static double element(Parameter parameter, String text) {
        double value = real(parameter, text);
        String digits = text.strip().replace("-", "");
        if (Math.abs(value) >= 0x1p53
                && Numerals.allDigits(digits)
                && !new BigDecimal(Math.abs(value)).toBigInteger().equals(new BigInteger(digits))) {
            throw new BadInputException(
                    parameter.name(),
                    BadInputException.quote(text)
                            + " is past 2^53 and would be rounded. /v1/samples takes items of any kind.");
        }
        return value;
    }

    private static double real(Parameter parameter, String text) {
        double value = Expression.constant(parameter.name(), text);
        if (value < parameter.min() || value > parameter.max()) {
            throw outOfRange(parameter, text);
        }
        return value;
    }

    private static BigInteger integer(Parameter parameter, String text) {
        BigInteger value = Numerals.integer(parameter.name(), text);
        // Compared as integers: as a double, 2^53 + 1 would pass for 2^53.
        if ((Double.isFinite(parameter.min()) && value.compareTo(BigInteger.valueOf((long) parameter.min())) < 0)
                || (Double.isFinite(parameter.max())
                        && value.compareTo(BigInteger.valueOf((long) parameter.max())) > 0)) {
            throw outOfRange(parameter, text);
        }
        return value;
    }

    private static String choose(String name, String text, List<String> choices) {
        for (String choice : choices) {
            if (choice.equalsIgnoreCase(text.strip())) {
                return choice;
            }
        }
        throw new BadInputException(
                name, BadInputException.quote(text) + " is not one of " + String.join(", ", choices) + ".");
    }

    private static BadInputException outOfRange(Parameter parameter, String text) {
        String range = Double.isFinite(parameter.max())
                ? "from " + Numerals.show(parameter.min()) + " to " + Numerals.show(parameter.max())
                : "at least " + Numerals.show(parameter.min());
        return new BadInputException(
                parameter.name(), "must be " + range + ", but is " + BadInputException.quote(text) + ".");
    }
}
