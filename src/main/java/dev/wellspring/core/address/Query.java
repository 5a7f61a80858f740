package dev.wellspring.core.address;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Parameter;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.CharacterCodingException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Query strings. The servlet's own parser is not used, since it would swallow a body sent with curl's default
 * content type.
 */
public final class Query {
    private Query() {}

    public static Map<String, String> parse(@Nullable String query) {
        return parse(query, List.of());
    }

    /** Only a parameter that is declared as texts may be repeated. */
    public static Map<String, String> parse(@Nullable String query, List<Parameter> declared) {
        Map<String, String> parameters = new LinkedHashMap<>();
        if (query == null) {
            return parameters;
        }
        for (String pair : query.split("&", -1)) {
            int equals = pair.indexOf('=');
            String name = decode("query", equals < 0 ? pair : pair.substring(0, equals));
            if (!pair.isEmpty()) {
                parameters.merge(name, equals < 0 ? "" : decode(name, pair.substring(equals + 1)), (first, next) -> {
                    if (declared.stream()
                            .noneMatch(each -> each.name().equals(name) && each.type() == Parameter.Type.TEXTS)) {
                        throw new BadInputException(name, "is given more than once. A list is one value, with commas.");
                    }
                    return first + Parameter.BETWEEN_TEXTS + next;
                });
            }
        }
        return parameters;
    }

    public static String format(Map<String, String> parameters) {
        StringJoiner query = new StringJoiner("&");
        parameters.forEach((name, value) -> query.add(name + "=" + encode(value)));
        return query.toString();
    }

    /** Percent-encoding that is safe in a path, a query and a header. Commas and colons stay readable. */
    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8)
                .replace("+", "%20")
                .replace("%2C", ",")
                .replace("%3A", ":");
    }

    private static String decode(String name, String text) {
        if (text.indexOf('%') < 0) {
            return text.replace('+', ' ');
        }
        try {
            return UTF_8.newDecoder()
                    .decode(ISO_8859_1.encode(URLDecoder.decode(text, ISO_8859_1)))
                    .toString();
        } catch (IllegalArgumentException | CharacterCodingException e) {
            throw new BadInputException(
                    name, BadInputException.quote(text) + " is not percent-encoded UTF-8. Write a % itself as %25.");
        }
    }
}
