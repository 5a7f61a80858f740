package dev.wellspring.upload.json;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.upload.body.Choices;
import dev.wellspring.upload.body.ReadOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Gathers the series of a JSON document in one pass. An object whose keys are an index counts as an array. */
final class JsonWalk {
    private static final int MAX_SERIES = 200;

    /** A number or a date, as pandas writes the labels of rows. */
    private static final Pattern INDEX = Pattern.compile("-?\\d[\\d.:TZ +-]*");

    /**
     * What a document holds.
     *
     * @param loose for each object that stands alone, its scalar fields as a series
     * @param fields the names of the outermost object's fields that have a value
     * @param headings the names in a field called columns, as pandas' split form has
     */
    record Found(List<Series> series, List<Series> loose, List<String> fields, List<String> headings) {}

    private final JsonParser parser;
    private final ReadOptions options;
    private final Budget budget;
    private final boolean several;
    private final Map<String, Series> series = new LinkedHashMap<>();
    private final Map<String, Series> loose = new LinkedHashMap<>();
    private final Map<String, Long> records = new HashMap<>();
    private final List<String> fields = new ArrayList<>();
    private final List<String> headings = new ArrayList<>();

    /** {@code several} says that each document is one element of a list. */
    JsonWalk(JsonParser parser, ReadOptions options, Budget budget, boolean several) {
        this.parser = parser;
        this.options = options;
        this.budget = budget;
        this.several = several;
    }

    Found read() {
        parser.nextToken();
        do {
            value("", several);
        } while (several && parser.nextToken() != null);
        if (parser.nextToken() != null) {
            throw new BadInputException("body", "has a second JSON value at line " + line() + ". Send one array.");
        }
        return new Found(List.copyOf(series.values()), List.copyOf(loose.values()), fields, headings);
    }

    /** {@code repeated} says that the value is inside an array. */
    private void value(String path, boolean repeated) {
        switch (parser.currentToken()) {
            case START_ARRAY -> array(path, repeated);
            case START_OBJECT -> object(path, parser.nextName(), repeated);
            default -> series(series, path).add(parser);
        }
    }

    /** An array in an array is a row, of which {@code column} may pick one place. */
    private void array(String path, boolean isRow) {
        int wanted = !isRow
                ? 0
                : headings.contains(options.column())
                        ? headings.indexOf(options.column()) + 1
                        : Choices.position(options.column());
        Series target = null;
        long position = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            position++;
            if (!parser.currentToken().isScalarValue()) {
                value(path, true);
            } else if (path.equals("columns") && !isRow && headings.size() < MAX_SERIES) {
                headings.add(parser.getString());
            } else if (wanted == 0 || wanted == position) {
                target = target == null ? series(series, path) : target;
                target.add(parser);
            }
        }
        if (target != null && isRow) {
            target.noteRow(position);
        } else if (position < wanted) {
            series(series, path)
                    .spoil(() ->
                            new BadInputException("column", "is not a position in the row at line " + line() + "."));
        }
    }

    /** The parser stands at the first name, if there is one. */
    private void object(String path, @Nullable String first, boolean repeated) {
        long number = repeated ? records.merge(path, 1L, Long::sum) : 0;
        requireRoom(records.size());
        for (String name = first; name != null; name = parser.nextName()) {
            JsonToken token = parser.nextToken();
            String inner = path.isEmpty() ? name : path + "." + name;
            boolean label = !repeated && INDEX.matcher(name).matches();
            if (token == JsonToken.START_OBJECT) {
                // Where rows and columns are both numbered, pandas puts the columns outside.
                String next = parser.nextName();
                boolean row = label && next != null && !INDEX.matcher(next).matches();
                object(row ? path : inner, next, repeated || row);
            } else if (repeated && token.isScalarValue()) {
                field(series(series, inner), number);
            } else if (!token.isScalarValue()) {
                if (!repeated && series.containsKey(inner)) {
                    throw new BadInputException("body", "must have " + BadInputException.quote(name) + " once.");
                }
                array(inner, repeated);
            } else if (label || token != JsonToken.VALUE_NULL || !path.isEmpty()) {
                series(label ? series : loose, path).add(parser);
            }
            if (path.isEmpty() && !repeated && !label && token != JsonToken.VALUE_NULL && fields.size() < MAX_SERIES) {
                fields.add(name);
            }
        }
        if (repeated) {
            requireFields(path, number);
        }
    }

    private void field(Series field, long record) {
        if (field.scalars() != record - 1) {
            field.spoil(() -> missing(field));
        }
        field.add(parser);
    }

    /** A record that lacks a field would otherwise be passed over in silence. */
    private void requireFields(String path, long record) {
        for (Series each : series.values()) {
            if (each.scalars() == record - 1
                    && each.rowWidth() == 0
                    && each.path().equals(path.isEmpty() ? each.name() : path + "." + each.name())) {
                each.spoil(() -> missing(each));
            }
        }
    }

    private BadInputException missing(Series field) {
        return new BadInputException(
                "body",
                "must have " + BadInputException.quote(field.name()) + " once in each record, but near line " + line()
                        + " it does not.");
    }

    private Series series(Map<String, Series> kind, String path) {
        requireRoom(kind.size());
        return kind.computeIfAbsent(path, key -> new Series(key, budget));
    }

    private static void requireRoom(int count) {
        if (count > MAX_SERIES) {
            throw new BadInputException(
                    "body", "has more than the limit of " + MAX_SERIES + " different fields. Send one array.");
        }
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
