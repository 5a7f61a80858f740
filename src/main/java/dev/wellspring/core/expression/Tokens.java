package dev.wellspring.core.expression;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of an expression, read one token at a time. */
final class Tokens {
    private static final Pattern TOKEN = Pattern.compile(
            "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?|[a-zA-Z_]\\w*+|[<>=!]=|\\*\\*|&&|\\|\\||\\S");

    private static final Map<String, String> SYNONYMS =
            Map.of("**", "^", "=", "==", "&&", "and", "||", "or", "!", "not");

    private final String parameter;
    private final String text;
    private final Matcher matcher;
    private String current = "";
    private int start;

    Tokens(String parameter, String text) {
        if (text.length() > Expression.MAX_LENGTH) {
            throw new BadInputException(
                    parameter, "is longer than the limit of " + Expression.MAX_LENGTH + " characters.");
        }
        this.parameter = parameter;
        this.text = text;
        matcher = TOKEN.matcher(text);
        advance();
    }

    /** The current token in lower case; empty at the end. */
    String peek() {
        return current;
    }

    void advance() {
        boolean found = start < text.length() && matcher.find();
        String token = found ? matcher.group().toLowerCase(Locale.ROOT) : "";
        current = SYNONYMS.getOrDefault(token, token);
        start = found ? matcher.start() : text.length();
    }

    boolean accept(String token) {
        boolean matches = current.equals(token);
        if (matches) {
            advance();
        }
        return matches;
    }

    /** Takes a token that can follow a whole operand. Anything else there means that an operator is missing. */
    void expect(String token) {
        if (accept(token)) {
            return;
        }
        String wanted = token.isEmpty() ? "an operator" : "an operator or '" + token + "'";
        boolean afterSpace = start > 0 && text.charAt(start - 1) == ' ' && !current.isEmpty();
        boolean splitExponent = current.equals("e") && text.startsWith(" ", start + 1);
        throw error("expected " + wanted + " but found " + describe() + "."
                + (afterSpace || splitExponent ? " " + Numerals.PLUS_HINT : ""));
    }

    String describe() {
        return current.isEmpty() ? "the end" : BadInputException.quote(current);
    }

    BadInputException error(String fault) {
        return new BadInputException(
                parameter, "at position " + (start + 1) + " of " + BadInputException.quote(text) + ": " + fault);
    }
}
