package dev.wellspring.server.platform.bind;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Shape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** A field of a JSON body: its scalars as written, between commas, and how they were nested. */
record JsonField(String text, Shape shape) {

    /** Reads the value at which the parser stands. Null for null and [], which generated clients send for unset fields. */
    static @Nullable JsonField read(JsonParser parser, String name) {
        if (parser.currentToken() == JsonToken.VALUE_NULL) {
            return null;
        }
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            return new JsonField(scalar(parser, name), Shape.SCALAR);
        }
        List<String> elements = new ArrayList<>();
        List<Integer> rows = new ArrayList<>();
        int members = 0;
        for (; parser.nextToken() != JsonToken.END_ARRAY; members++) {
            if (parser.currentToken() == JsonToken.START_ARRAY) {
                rows.add(row(parser, name, elements));
            } else {
                elements.add(scalar(parser, name));
            }
        }
        if (!rows.isEmpty() && rows.size() < members) {
            throw new BadInputException(name, "mixes arrays with single values.");
        }
        return members == 0
                ? null
                : new JsonField(
                        String.join(",", elements),
                        new Shape(
                                elements.size(),
                                rows,
                                elements.stream()
                                        .filter(Shape::isCompound)
                                        .findFirst()
                                        .orElse(null)));
    }

    private static int row(JsonParser parser, String name, List<String> elements) {
        int length = 0;
        for (; parser.nextToken() != JsonToken.END_ARRAY; length++) {
            elements.add(scalar(parser, name));
        }
        return length;
    }

    private static String scalar(JsonParser parser, String name) {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            throw new BadInputException(name, "must be a string, a number or an array, not an object.");
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            throw new BadInputException(name, "has arrays more than two deep.");
        }
        if (parser.currentToken() == JsonToken.VALUE_NULL) {
            throw new BadInputException(name, "has null among its elements.");
        }
        return parser.getString();
    }
}
