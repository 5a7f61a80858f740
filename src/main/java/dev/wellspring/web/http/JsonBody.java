package dev.wellspring.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wellspring.quality.upload.json.JsonFaults;
import dev.wellspring.spec.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/**
 * A JSON object from a request, under any content type. Its fields become text, as if they had come in a query, so that
 * one set of declarations checks both and no digit of a large integer is lost.
 *
 * @param elements the JSON text of each element of the one array that the route takes as it is
 */
public record JsonBody(Map<String, String> fields, @Nullable List<String> elements) {
    private static final int MAX_ELEMENTS = 1_000_000;
    private static final JsonMapper JSON = JsonMapper.shared();

    /** An empty body is an empty object. Null and [], which generated clients send for unset fields, mean absent. */
    static JsonBody read(InputStream in, String verbatim) {
        try (JsonParser parser = JSON.createParser(in)) {
            JsonBody body = parser.nextToken() == null ? new JsonBody(Map.of(), null) : read(parser, verbatim);
            if (parser.nextToken() != null) {
                throw new BadInputException("body", "has more text after its JSON object.");
            }
            return body;
        } catch (JacksonException e) {
            throw JsonFaults.explain(e);
        }
    }

    /** The elements of the verbatim array, which is required. */
    public List<String> elements(String name) {
        if (elements == null) {
            throw new BadInputException(name, "is required in the body, as a JSON array.");
        }
        return elements;
    }

    /** The verbatim array as a list of flat objects. */
    public List<Map<String, String>> objects(String name, int limit) {
        if (elements(name).size() > limit || !elements(name).stream().allMatch(element -> element.startsWith("{"))) {
            throw new BadInputException(name, "must be an array of at most " + limit + " objects.");
        }
        return elements(name).stream()
                .map(element -> read(new ByteArrayInputStream(element.getBytes(UTF_8)), "")
                        .fields())
                .toList();
    }

    private static JsonBody read(JsonParser parser, String verbatim) {
        if (!parser.isExpectedStartObjectToken()) {
            throw new BadInputException("body", "must be a JSON object.");
        }
        Map<String, String> fields = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        List<String> elements = null;
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            if (!seen.add(name) || seen.size() > 100) {
                throw new BadInputException(name, "is given more than once, or is one of too many fields.");
            }
            JsonToken token = parser.nextToken();
            if (name.equals(verbatim)) {
                elements = token == JsonToken.START_ARRAY ? verbatim(parser, name) : null;
                parser.skipChildren();
            } else if (token != JsonToken.VALUE_NULL) {
                String text = flatten(parser, name);
                if (token != JsonToken.START_ARRAY || !text.isEmpty()) {
                    fields.put(name, text);
                }
            }
        }
        return new JsonBody(fields, elements);
    }

    /** A scalar as written; an array, even a nested one, as its scalars between commas. */
    private static String flatten(JsonParser parser, String name) {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        int scalars = 0;
        for (JsonToken token = parser.currentToken(); ; token = parser.nextToken()) {
            if (token == JsonToken.START_OBJECT) {
                throw new BadInputException(name, "must be a string, a number or an array, not an object.");
            }
            depth += token == JsonToken.START_ARRAY ? 1 : token == JsonToken.END_ARRAY ? -1 : 0;
            if (token.isScalarValue()) {
                text.append(scalars++ == 0 ? "" : ",").append(parser.getString());
            }
            if (depth == 0) {
                return text.toString();
            }
        }
    }

    private static List<String> verbatim(JsonParser parser, String name) {
        List<String> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (elements.size() == MAX_ELEMENTS) {
                throw new BadInputException(name, "has more than the limit of " + MAX_ELEMENTS + " elements.");
            }
            elements.add(parser.currentToken().isNumeric() ? parser.getString() : copy(parser));
        }
        return elements;
    }

    private static String copy(JsonParser parser) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (JsonGenerator generator = JSON.createGenerator(text)) {
            for (int depth = 0; ; parser.nextToken()) {
                JsonToken token = parser.currentToken();
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                if (token.isNumeric()) {
                    generator.writeNumber(parser.getString());
                } else {
                    generator.copyCurrentEvent(parser);
                }
                if (depth == 0) {
                    break;
                }
            }
        }
        return text.toString(UTF_8);
    }
}
