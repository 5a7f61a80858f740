package dev.wellspring.upload.json;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Reading;
import dev.wellspring.upload.body.Choices;
import dev.wellspring.upload.body.NumberSyntax;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.table.CellSink;
import dev.wellspring.upload.table.Outline;
import dev.wellspring.upload.table.RawTable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;

/** A JSON document as a table. Each series is a column, unless one matrix is all that it holds. */
final class JsonTable implements RawTable {
    private final Function<JsonWalk.Listener, Long> walk;
    private final List<JsonSurvey.Series> series;
    private final boolean isMatrix;
    private final Outline outline;

    /** {@code walk} goes through the document again, and returns the number of records. */
    JsonTable(JsonSurvey survey, Function<JsonWalk.Listener, Long> walk, Reading reading, ReadOptions options) {
        this.walk = walk;
        series = relevant(survey, options);
        JsonSurvey.Series first = series.get(0);
        isMatrix = series.size() == 1 && first.isMatrix() && !first.isCalled(options.column());
        JsonSurvey.Series names = survey.series.get("columns");
        List<String> headings = isMatrix && names != null && names.count == first.width ? names.sample : List.of();
        List<String> unread = Stream.concat(
                        survey.fields.stream(),
                        survey.series.keySet().stream()
                                .filter(path -> !path.isEmpty() && !path.matches("values|observed|expected")))
                .toList();
        outline = new Outline(
                reading,
                isMatrix
                        ? columnsOf(first, headings)
                        : series.stream().map(this::column).toList(),
                isMatrix && headings.isEmpty() ? Outline.Shape.GRID : Outline.Shape.NAMED,
                options.cells().ofTypedFormat(),
                first.path.matches("values|observed")
                                && series.size() <= 2
                                && !unread.isEmpty()
                                && options.column() == null
                        ? List.of("These fields of the body were not read: " + Choices.list(unread)
                                + ". Options go in the query.")
                        : List.of(),
                null);
    }

    /** Whether it has the counts of a chi-square test, under the names that the API gives them. */
    boolean hasCounts() {
        return series.get(0).path.equals("observed") && series.size() <= 2 && series.get(0).rows == 0;
    }

    @Override
    public Outline outline() {
        return outline;
    }

    @Override
    public long scan(@Nullable CellSink[] sinks, @Nullable CellSink beyond, List<String> warnings) {
        Map<String, Integer> positions = IntStream.range(0, series.size())
                .boxed()
                .collect(Collectors.toMap(i -> (series.get(i).isLoose ? "{" : "") + series.get(i).path, i -> i));
        // A summary takes every cell and lines nothing up.
        if (beyond == null) {
            requireRowsInStep(sinks);
        }
        long[] given = new long[sinks.length];
        long records = walk.apply(new JsonWalk.Listener() {
            @Override
            public void scalar(String path, int position, long record, JsonParser parser) {
                Integer index = positions.get(path);
                int column = index == null ? -1 : isMatrix ? position - 1 : index;
                CellSink sink = column < 0 ? null : sinks[column];
                if (sink == null) {
                    return;
                }
                long line = parser.currentTokenLocation().getLineNr();
                // A record that lacks a field has no value there.
                for (; given[column] < record - 1; given[column]++) {
                    sink.accept("null", line);
                }
                if (++given[column] > record && record > 0) {
                    throw new BadInputException(
                            "body",
                            "must have " + BadInputException.quote(path) + " once in each record, but near line " + line
                                    + " it does not.");
                }
                sink.accept(JsonSurvey.text(parser), line);
            }

            @Override
            public void loose(String path, String name, JsonParser parser) {
                scalar("{" + path, 0, 0, parser);
            }
        });
        return isMatrix
                ? series.get(0).rows
                : Math.max(
                        series.size() > 1 ? records : 0,
                        series.stream().mapToLong(each -> each.count).max().orElse(0));
    }

    /** The cells of an array in each record are read one after another, so they do not line up with the record's other fields. */
    private void requireRowsInStep(@Nullable CellSink[] sinks) {
        List<JsonSurvey.Series> read = IntStream.range(0, isMatrix ? 0 : series.size())
                .filter(i -> sinks[i] != null)
                .mapToObj(series::get)
                .toList();
        Optional<JsonSurvey.Series> arrays =
                read.stream().filter(each -> each.width > 1).findFirst();
        if (arrays.isPresent() && read.stream().anyMatch(each -> each.count != arrays.get().count)) {
            throw new BadInputException(
                    "body",
                    "has an array in " + BadInputException.quote(arrays.get().path)
                            + " of each record, which cannot be read beside another field. Read it alone, or give each value a record.");
        }
    }

    private static List<JsonSurvey.Series> relevant(JsonSurvey survey, ReadOptions options) {
        JsonSurvey.Series values = survey.series.get("values");
        JsonSurvey.Series observed = survey.series.get("observed");
        JsonSurvey.Series expected = survey.series.get("expected");
        Optional<JsonSurvey.Series> named = Stream.concat(
                        survey.series.values().stream(), survey.loose.values().stream())
                .filter(each -> each.isCalled(options.column()))
                .findFirst();
        boolean ofApi = named.filter(each -> !each.equals(observed)).isEmpty()
                && !options.select().namesOtherColumns();
        if (ofApi && (values != null ? observed != null || expected != null : observed == null && expected != null)) {
            throw new BadInputException(
                    "body", "must have either \"values\", or \"observed\" with optional \"expected\".");
        }
        if (ofApi && (values != null || observed != null)) {
            return Stream.of(values, observed, expected)
                    .filter(Objects::nonNull)
                    .toList();
        }
        List<JsonSurvey.Series> all = survey.series.values().stream()
                .filter(each -> !each.path.equals("columns") && !each.path.startsWith("schema."))
                .toList();
        List<JsonSurvey.Series> data = all.stream()
                .filter(each -> each.hasNumbers() && !each.path.equals("index"))
                .toList();
        List<JsonSurvey.Series> loose = survey.loose.values().stream()
                .filter(each -> each.count > 1 && each.sample.stream().allMatch(NumberSyntax.EITHER::isNumberLike))
                .toList();
        List<JsonSurvey.Series> chosen = named.filter(each -> each.isLoose)
                .map(List::of)
                .orElse(
                        data.size() == 1 && data.get(0).isMatrix()
                                ? data
                                : data.isEmpty() && !loose.isEmpty() ? loose : all);
        if (chosen.isEmpty()) {
            throw new BadInputException(
                    "body",
                    "has no array of numbers."
                            + (survey.fields.isEmpty() ? "" : " Its fields are " + Choices.list(survey.fields) + "."));
        }
        return chosen;
    }

    private Outline.RawColumn column(JsonSurvey.Series each) {
        String name = each.path.substring(each.path.lastIndexOf('.') + 1);
        return new Outline.RawColumn(
                each.path.equals("values") && series.size() == 1 ? "" : each.path,
                List.of(name),
                each.sample,
                name.equals("index") && series.size() > 1,
                each.isMatrix() ? each.width : 0);
    }

    private static List<Outline.RawColumn> columnsOf(JsonSurvey.Series matrix, List<String> headings) {
        return IntStream.range(0, matrix.width)
                .mapToObj(column -> new Outline.RawColumn(
                        headings.isEmpty() ? "" : headings.get(column),
                        IntStream.range(0, matrix.sample.size() / matrix.width)
                                .mapToObj(row -> matrix.sample.get(row * matrix.width + column))
                                .toList()))
                .toList();
    }
}
