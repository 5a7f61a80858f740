package dev.wellspring.quality.upload.json;

import dev.wellspring.quality.NumberList;
import dev.wellspring.quality.upload.body.Dataset;
import dev.wellspring.quality.upload.body.Decoding;
import dev.wellspring.quality.upload.body.NumberSyntax;
import dev.wellspring.quality.upload.body.ReadOptions;
import dev.wellspring.spec.BadInputException;
import dev.wellspring.spec.Effort;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.json.JsonMapper;

/** A JSON upload: an array of numbers, of rows or of records, alone or in an object. */
public final class JsonNumbers {
    private static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .enable(
                            JsonReadFeature.ALLOW_TRAILING_COMMA,
                            JsonReadFeature.ALLOW_JAVA_COMMENTS,
                            JsonReadFeature.ALLOW_YAML_COMMENTS,
                            JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                            JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(1 << 20)
                            .build())
                    .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                    .build())
            .build();

    /** An opening bracket after any comments, unless it opens a title such as [Run 7]. */
    private static final Pattern OPENING =
            Pattern.compile("\\s*+(?:(?://|#)[^\\n]*+\\s*+){0,50}+(?:\\{|\\[(?!\\s*+[A-Za-z][^,\\n]*+\\n))");

    private static final int MAX_FIELDS = 100;

    private final JsonParser parser;
    private final ReadOptions options;
    private final Effort effort;
    private @Nullable String recordField;

    private JsonNumbers(JsonParser parser, ReadOptions options, Effort effort) {
        this.parser = parser;
        this.options = options;
        this.effort = effort;
        recordField = options.column();
    }

    public static boolean isJson(String start) {
        return OPENING.matcher(start).lookingAt();
    }

    public static Dataset read(Reader text, ReadOptions options, Effort effort) {
        try (JsonParser parser = JSON.createParser(text)) {
            Dataset dataset = new JsonNumbers(parser, options, effort).document();
            if (parser.nextToken() != null) {
                throw new BadInputException(
                        "body",
                        "has a second JSON value at line "
                                + parser.currentTokenLocation().getLineNr() + ". Send one array.");
            }
            return dataset;
        } catch (JacksonException e) {
            throw JsonFaults.explain(e);
        }
    }

    private Dataset document() {
        Dataset dataset = Dataset.empty("json", effort);
        if (parser.nextToken() == JsonToken.START_ARRAY) {
            array(dataset.values(), false, 0);
            return dataset;
        }
        Map<String, NumberList> arrays = new HashMap<>();
        List<String> others = new ArrayList<>();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            parser.nextToken();
            boolean counts = name.equals("observed") || name.equals("expected");
            if ((counts || name.equals("values") || name.equals(options.column()))
                    && parser.currentToken() != JsonToken.VALUE_NULL) {
                NumberList numbers = new NumberList(effort);
                if (parser.currentToken() != JsonToken.START_ARRAY
                        || arrays.put(counts ? name : "values", numbers) != null) {
                    throw new BadInputException(
                            "body", "must have " + BadInputException.quote(name) + " once, as an array.");
                }
                recordField = name.equals(options.column()) ? null : recordField;
                array(numbers, counts, 0);
            } else if (parser.skipChildren().currentToken() != JsonToken.VALUE_NULL && others.size() < MAX_FIELDS) {
                others.add(BadInputException.quote(name));
            }
        }
        return assemble(dataset, arrays, others);
    }

    private static Dataset assemble(Dataset dataset, Map<String, NumberList> arrays, List<String> others) {
        // Generated clients send an empty list for a field that was not set.
        arrays.values().removeIf(numbers -> numbers.size() == 0 && arrays.size() > 1);
        NumberList values = arrays.getOrDefault("values", arrays.get("observed"));
        if (values == null || (arrays.containsKey("values") && arrays.size() > 1)) {
            throw new BadInputException(
                    "body",
                    "must have either \"values\", or \"observed\" with optional \"expected\"."
                            + (others.isEmpty()
                                    ? ""
                                    : " It has " + String.join(", ", others) + "; column picks one of those."));
        }
        if (!others.isEmpty()) {
            dataset.warnings()
                    .add("These fields of the body were not read: " + String.join(", ", others)
                            + ". Options go in the query.");
        }
        return new Dataset(
                values, !arrays.containsKey("values"), arrays.get("expected"), dataset.input(), dataset.warnings());
    }

    /** Rows are read whole, unless {@code column} gives a position in them. */
    private void array(NumberList numbers, boolean counts, int depth) {
        String column = recordField;
        boolean picks = depth == 1 && column != null && !column.equals("*");
        boolean found = !picks;
        for (int position = 1; parser.nextToken() != JsonToken.END_ARRAY; position++) {
            if (picks && !Integer.toString(position).equals(column)) {
                parser.skipChildren();
            } else if (parser.currentToken() == JsonToken.START_ARRAY) {
                array(numbers, counts, depth + 1);
            } else if (parser.currentToken() == JsonToken.START_OBJECT) {
                record(numbers);
            } else {
                found = true;
                numbers.add(number(counts));
            }
        }
        if (!found) {
            throw new BadInputException(
                    "column",
                    "is not a position in the row at line "
                            + parser.currentTokenLocation().getLineNr() + ".");
        }
    }

    private void record(NumberList numbers) {
        List<String> fields = new ArrayList<>();
        long before = numbers.size();
        for (String name = parser.nextName(); name != null && fields.size() < MAX_FIELDS; name = parser.nextName()) {
            parser.nextToken();
            fields.add(name);
            if (name.equals(recordField)) {
                numbers.add(number(false));
            }
            parser.skipChildren();
        }
        if (numbers.size() != before + 1 || fields.size() == MAX_FIELDS) {
            throw new BadInputException(
                    "column",
                    "must name one field of each record. The record at line "
                            + parser.currentTokenLocation().getLineNr() + " has "
                            + BadInputException.quote(String.join(", ", fields)) + ".");
        }
    }

    private double number(boolean counts) {
        JsonToken token = parser.currentToken();
        double value = token.isNumeric()
                ? parser.getDoubleValue()
                : token == JsonToken.VALUE_STRING
                        ? NumberSyntax.EITHER.parse(Decoding.trim(parser.getString()))
                        : Double.NaN;
        return counts && Double.isFinite(value)
                ? value
                : options.checked(
                        value,
                        () -> "line " + parser.currentTokenLocation().getLineNr() + ", column "
                                + parser.currentTokenLocation().getColumnNr() + ": "
                                + BadInputException.quote(String.valueOf(parser.getString())));
    }
}
