package dev.wellspring.upload.json;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.upload.body.Choices;
import dev.wellspring.upload.body.ReadOptions;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles which series of a JSON document to read, or asks. */
final class SeriesChoice {
    private final JsonWalk.Found found;
    private final @Nullable String column;

    private SeriesChoice(JsonWalk.Found found, @Nullable String column) {
        this.found = found;
        this.column = column;
    }

    static Dataset choose(JsonWalk.Found found, ReadOptions options) {
        return new SeriesChoice(found, options.column()).choose();
    }

    private Dataset choose() {
        Optional<Series> named = Stream.concat(found.series().stream(), found.loose().stream())
                .filter(series -> series.isCalled(column))
                .min(Comparator.comparing(series -> series.path().length()));
        Series observed = at("observed");
        if (named.isPresent() && !named.get().equals(observed)) {
            named.get().dataset().note(Reading.COLUMN, named.get().path());
            return named.get().dataset();
        }
        Series values = at("values");
        Series expected = at("expected");
        if (values != null ? observed != null || expected != null : observed == null && expected != null) {
            throw new BadInputException(
                    "body", "must have either \"values\", or \"observed\" with optional \"expected\".");
        }
        if (observed != null) {
            observed.dataset()
                    .markAsCounts(expected == null ? null : expected.dataset().values());
        }
        return read(observed != null ? observed : values != null ? values : only());
    }

    private @Nullable Series at(String path) {
        return found.series().stream()
                .filter(series -> series.path().equals(path))
                .findAny()
                .orElse(null);
    }

    /** The one series of numbers; failing that, the one object of numbers, such as counts by name. */
    private Series only() {
        List<Series> numeric =
                found.series().stream().filter(Series::hasNumbers).toList();
        if (numeric.isEmpty()) {
            numeric = found.loose().stream()
                    .filter(series -> series.isSound() && series.scalars() > 1)
                    .toList();
        }
        List<Series> data = numeric.stream()
                .filter(series -> !series.countsRows() && !series.name().equals("index"))
                .toList();
        List<Series> candidates = data.isEmpty() ? numeric : data;
        if (candidates.isEmpty()) {
            // Where there are things that are not numbers, the first is named.
            found.series().forEach(Series::dataset);
            throw new BadInputException(
                    "body",
                    "has no array of numbers."
                            + (found.fields().isEmpty()
                                    ? ""
                                    : " Its fields are " + Choices.list(found.fields()) + "."));
        }
        if (candidates.size() > 1) {
            throw ask(candidates.stream().map(Series::path).toList());
        }
        numeric.stream()
                .filter(series -> !candidates.contains(series) && !series.name().equals("index"))
                .forEach(series -> candidates
                        .get(0)
                        .dataset()
                        .warnings()
                        .add("The field " + BadInputException.quote(series.path())
                                + " counts the rows, so it was left out."));
        return candidates.get(0);
    }

    private Dataset read(Series series) {
        Dataset dataset = series.dataset();
        dataset.setColumns(column == null ? series.rowWidth() : 1);
        boolean inRows = series.rowWidth() > 0 && (found.headings().contains(column) || Choices.position(column) > 0);
        if (column == null
                ? series.rowWidth() > 1 && found.headings().size() > 1
                : !inRows && !column.equals("*") && !series.isCalled(column) && !needsNoColumn(series)) {
            throw ask(found.headings().isEmpty() ? List.of(series.path()) : found.headings());
        }
        if (inRows || "*".equals(column) || !Set.of("", "values", "observed").contains(series.path())) {
            dataset.note(Reading.COLUMN, column == null ? series.path() : column);
        }
        List<String> unread = found.fields().stream()
                .filter(field -> !Set.of("values", "observed", "expected").contains(field))
                .toList();
        if (!unread.isEmpty() && Set.of("values", "observed").contains(series.path())) {
            dataset.warnings()
                    .add("These fields of the body were not read: " + Choices.list(unread)
                            + ". Options go in the query.");
        }
        return dataset;
    }

    /** A column that is given with these is passed over, with a warning. */
    private static boolean needsNoColumn(Series series) {
        return series.path().isEmpty()
                || (series.rowWidth() == 0 && Set.of("values", "observed").contains(series.path()));
    }

    private static BadInputException ask(List<String> names) {
        return new BadInputException(
                "column",
                "must name one of " + Choices.list(names) + ", as in column=" + names.get(names.size() - 1) + ".");
    }
}
