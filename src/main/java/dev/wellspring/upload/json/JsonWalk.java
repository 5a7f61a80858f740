package dev.wellspring.upload.json;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.CurrentBudget;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Goes through a JSON document and says where each scalar stands. An object whose keys are an index counts as an array. */
final class JsonWalk {
    static final int MAX_SERIES = 1000;

    /** A number or a date, as pandas writes the labels of rows. */
    private static final Pattern INDEX = Pattern.compile("-?\\d[\\d.:TZ +-]*");

    interface Listener {
        /**
         * The parser stands at a scalar.
         *
         * @param path the names of the fields that lead to it, between dots
         * @param position its place from 1 in a row, which is an array in an array; otherwise 0
         * @param record the number from 1 of the record whose field it is; otherwise 0
         */
        void scalar(String path, int position, long record, JsonParser parser);

        /** The parser stands at a scalar field of an object that stands alone. */
        void loose(String path, String name, JsonParser parser);
    }

    private final JsonParser parser;
    private final Listener listener;
    private final Map<String, Long> records = new HashMap<>();
    private final Set<String> arrays = new HashSet<>();

    JsonWalk(JsonParser parser, Listener listener) {
        this.parser = parser;
        this.listener = listener;
    }

    /** {@code several} says that each document is one element of a list. Returns the most records that any list has. */
    long walk(boolean several) {
        parser.nextToken();
        do {
            value("", several);
        } while (several && parser.nextToken() != null);
        if (parser.nextToken() != null) {
            throw new BadInputException(
                    "body",
                    "has a second JSON value at line "
                            + parser.currentTokenLocation().getLineNr() + ". Send one array.");
        }
        return records.values().stream().mapToLong(Long::longValue).max().orElse(0);
    }

    static void requireRoom(int count) {
        if (count > MAX_SERIES) {
            throw new BadInputException(
                    "body", "has more than the limit of " + MAX_SERIES + " different fields. Send one array.");
        }
    }

    /** {@code repeated} says that the value is inside an array. */
    private void value(String path, boolean repeated) {
        switch (parser.currentToken()) {
            case START_ARRAY -> array(path, repeated);
            case START_OBJECT -> object(path, parser.nextName(), repeated ? nextRecord(path) : 0);
            default -> listener.scalar(path, 0, 0, parser);
        }
    }

    private void array(String path, boolean isRow) {
        for (int position = 1;
                parser.nextToken() != JsonToken.END_ARRAY;
                position += position < Integer.MAX_VALUE ? 1 : 0) {
            if (parser.currentToken().isScalarValue()) {
                listener.scalar(path, isRow ? position : 0, 0, parser);
            } else {
                value(path, true);
            }
        }
    }

    private long nextRecord(String path) {
        CurrentBudget.step();
        requireRoom(records.size());
        return records.merge(path, 1L, Long::sum);
    }

    /** The parser stands at the first name, if there is one. An object inside a record is part of that record. */
    private void object(String path, @Nullable String first, long record) {
        for (String name = first; name != null; name = parser.nextName()) {
            JsonToken token = parser.nextToken();
            String inner = path.isEmpty() ? name : path + "." + name;
            boolean label = record == 0 && INDEX.matcher(name).matches();
            if (token == JsonToken.START_OBJECT) {
                // Where rows and columns are both numbered, pandas puts the columns outside.
                String next = parser.nextName();
                boolean row = label && next != null && !INDEX.matcher(next).matches();
                object(row ? path : inner, next, row ? nextRecord(path) : record);
            } else if (!token.isScalarValue()) {
                if (record == 0 && !arrays.add(inner)) {
                    throw new BadInputException("body", "must have " + BadInputException.quote(name) + " once.");
                }
                requireRoom(arrays.size());
                array(inner, record > 0);
            } else if (record > 0 || label) {
                listener.scalar(label ? path : inner, 0, record, parser);
            } else if (token != JsonToken.VALUE_NULL || !path.isEmpty()) {
                listener.loose(path, name, parser);
            }
        }
    }
}
