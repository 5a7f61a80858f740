package dev.wellspring.server.platform.bind;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.upload.json.JsonFaults;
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
 * A JSON object from a request, under any content type. Its scalars stay text, as in a query, so that one set of
 * declarations checks both and no digit of a large integer is lost.
 */
public final class JsonBody {

    public static final JsonBody EMPTY = new JsonBody(Map.of(), null, null);
    private static final int MAX_ELEMENTS = 1_000_000;
    private static final JsonMapper JSON = JsonMapper.shared();

    private final Map<String, JsonField> fields;

    /** The JSON text of each element of the one array that the route takes as it is. */
    private final @Nullable List<String> elements;

    /** The JSON text of the field that the route takes as it is, unless that is an array. */
    private final @Nullable String whole;

    private JsonBody(Map<String, JsonField> fields, @Nullable List<String> elements, @Nullable String whole) {
        this.whole = whole;
        this.fields = fields;
        this.elements = elements;
    }

    /** An empty body is an empty object. */
    public static JsonBody read(InputStream in, String verbatim) {
        try (JsonParser parser = JSON.createParser(in)) {
            JsonBody body = parser.nextToken() == null ? EMPTY : read(parser, verbatim);
            if (parser.nextToken() != null) {
                throw new BadInputException("body", "has more text after its JSON object.");
            }
            return body;
        } catch (JacksonException e) {
            throw JsonFaults.explain(e);
        }
    }

    public Set<String> names() {
        return fields.keySet();
    }

    /** The text of each field. One that does not have the shape of its declaration is refused. */
    Map<String, String> fields(List<Parameter> declared) {
        Map<String, String> texts = new LinkedHashMap<>();
        fields.forEach((name, field) -> {
            declared.stream().filter(parameter -> parameter.name().equals(name)).forEach(field.shape()::require);
            texts.put(name, field.text());
        });
        return texts;
    }

    /** The elements of the verbatim array, which is required. */
    public List<String> elements(String name) {
        if (elements == null) {
            throw new BadInputException(name, "is required in the body, as a JSON array.");
        }
        return elements;
    }

    /** The JSON text of the verbatim object; null where there is none. */
    @Nullable
    String object(String name) {
        if (elements != null || (whole != null && !whole.startsWith("{"))) {
            throw new BadInputException(name, "must be a JSON object.");
        }
        return whole;
    }

    /** The verbatim array as a list of flat objects. */
    public List<Map<String, String>> objects(String name, int limit, List<Parameter> declared) {
        if (elements(name).size() > limit || !elements(name).stream().allMatch(element -> element.startsWith("{"))) {
            throw new BadInputException(name, "must be an array of at most " + limit + " objects.");
        }
        return elements(name).stream()
                .map(element -> read(new ByteArrayInputStream(element.getBytes(UTF_8)), "")
                        .fields(declared))
                .toList();
    }

    private static JsonBody read(JsonParser parser, String verbatim) {
        if (!parser.isExpectedStartObjectToken()) {
            throw new BadInputException("body", "must be a JSON object.");
        }
        Map<String, JsonField> fields = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        List<String> elements = null;
        String whole = null;
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            if (!seen.add(name) || seen.size() > 100) {
                throw new BadInputException(name, "is given more than once, or is one of too many fields.");
            }
            JsonToken token = parser.nextToken();
            if (name.equals(verbatim)) {
                elements = token == JsonToken.START_ARRAY ? verbatim(parser, name) : null;
                whole = elements != null || token == JsonToken.VALUE_NULL ? null : copy(parser);
            } else {
                JsonField field = JsonField.read(parser, name);
                if (field != null) {
                    fields.put(name, field);
                }
            }
        }
        return new JsonBody(fields, elements, whole);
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
