package dev.wellspring.upload.json;

import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.table.CountColumns;
import dev.wellspring.upload.table.RawTable;
import dev.wellspring.upload.table.TableFormat;
import dev.wellspring.upload.table.TableReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.json.JsonMapper;

/** A JSON document, or one on each line: an array of numbers, of rows or of records, alone or inside objects. */
public final class JsonNumbers implements TableFormat {
    private static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .enable(
                            JsonReadFeature.ALLOW_TRAILING_COMMA,
                            JsonReadFeature.ALLOW_JAVA_COMMENTS,
                            JsonReadFeature.ALLOW_YAML_COMMENTS,
                            JsonReadFeature.ALLOW_SINGLE_QUOTES,
                            JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES,
                            JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                            JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(1 << 20)
                            .maxNameLength(1000)
                            .maxNestingDepth(32)
                            .build())
                    .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                    .build())
            .build();

    /** An opening bracket after any comments, unless it opens a GUID, or a title such as [Run 7]. */
    private static final Pattern OPENING = Pattern.compile(
            "\\s*+(?:(?://|#)[^\\n]*+\\s*+){0,50}+(?:\\{(?![\\p{XDigit}-]{32,36}\\})|\\[(?!\\s*+[A-Za-z][^,\\n]*+\\n))");

    private final boolean evenIfBroken;

    /** One that takes broken JSON too is for when no other form will, since its errors then say most. */
    public JsonNumbers(boolean evenIfBroken) {
        this.evenIfBroken = evenIfBroken;
    }

    @Override
    public boolean recognises(Content content) {
        return OPENING.matcher(content.start()).lookingAt() && (evenIfBroken || isWellFormed(content));
    }

    @Override
    public RawTable open(Content content, ReadOptions options) throws IOException {
        return survey(content, options);
    }

    private static JsonTable survey(Content content, ReadOptions options) throws IOException {
        content.keep();
        JsonSurvey survey = new JsonSurvey(content.budget());
        walk(content, survey);
        return new JsonTable(
                survey,
                listener -> walk(content, listener),
                Reading.of("json").with(Reading.CHARSET, content.charset().name()),
                options);
    }

    @Override
    public Dataset read(Content content, ReadOptions options) throws IOException {
        JsonTable table = survey(content, options);
        // An array that stands alone has no columns, so a column that is given with it is passed over, with a warning.
        boolean bare = table.outline().columns().size() == 1
                && table.outline().columns().get(0).heading().isEmpty();
        TableReader reader =
                new TableReader(table, bare ? options.select().withColumn(null) : options.select(), content.budget());
        return table.hasCounts() ? new CountColumns(reader, content.budget()).read(null) : reader.numbers();
    }

    private static long walk(Content content, JsonWalk.Listener listener) {
        try (JsonParser parser = JSON.createParser(content.text())) {
            return new JsonWalk(parser, listener).walk(hasSeveral(content));
        } catch (JacksonException e) {
            throw JsonFaults.explain(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the start is JSON as far as it goes. Other lists in brackets are not, and have readers of their own. */
    private static boolean isWellFormed(Content content) {
        String start = content.start();
        try (JsonParser parser = JSON.createParser(start)) {
            while (parser.nextToken() != null) {
                if (parser.streamReadContext().inRoot() && parser.currentToken().isScalarValue()) {
                    return false;
                }
            }
            return true;
        } catch (JacksonException e) {
            TokenStreamLocation where = e.getLocation();
            return !content.isShort() && where != null && where.getCharOffset() > start.length() / 2;
        }
    }

    /** Whether a second document follows the first, as in JSON lines. */
    private static boolean hasSeveral(Content content) {
        try (JsonParser parser = JSON.createParser(content.start())) {
            parser.nextToken();
            return parser.skipChildren().nextToken() != null;
        } catch (JacksonException longOrBroken) {
            return false;
        }
    }
}
