package dev.wellspring.upload.table;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Offer;
import dev.wellspring.data.Reading;
import dev.wellspring.data.Selection;
import dev.wellspring.data.Table;
import dev.wellspring.data.UnsettledInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the observed counts of a table, with the expected counts and the classes' values where it has them. */
public final class CountColumns {
    private static final Pattern EXPECTED =
            Pattern.compile("(?i)e|e_?i|exp\\b.*|.*(?:expect|erwartet|theor|attendu|esperad).*");
    private static final Pattern COUNT =
            Pattern.compile("(?i)[onf]|o_?i|obs\\b.*|.*(?:observ|count|freq|times|occurr|tally|anzahl|actual).*");

    private final TableReader reader;
    private final Budget budget;
    private final List<ColumnProfile> numeric;

    public CountColumns(TableReader reader, Budget budget) {
        this.reader = reader;
        this.budget = budget;
        numeric = reader.dataColumns().stream()
                .filter(column -> column.role().holdsValues() && !column.kind().isTime())
                .toList();
    }

    /** {@code against} names the column of expected counts. */
    public Dataset read(@Nullable String against) throws IOException {
        String wanted = reader.options().column();
        if (against == null && wanted == null && hasLabelsAbove()) {
            return underLabels();
        }
        if (against == null && (numeric.size() <= 1 || "*".equals(wanted))) {
            Dataset counts = reader.numbers();
            counts.markAsCounts(new Dataset.Counts(null, null));
            counts.warnings().removeIf(warning -> warning.contains("differences=true"));
            return counts;
        }
        ColumnProfile expected = against != null
                ? reader.names().get("against", against)
                : only(numeric.stream()
                        .filter(column -> EXPECTED.matcher(column.heading()).matches()
                                && !column.name().equals(wanted))
                        .toList());
        List<ColumnProfile> rest =
                numeric.stream().filter(column -> !column.equals(expected)).toList();
        ColumnProfile observed = wanted != null ? reader.names().get("column", wanted) : observed(rest);
        if (observed.equals(expected)) {
            throw new BadInputException("against", "must name a second column of the body.");
        }
        ColumnProfile labels = rest.stream()
                .filter(column -> !column.equals(observed) && areLabels(column))
                .findFirst()
                .orElse(null);
        Table table = reader.load(
                Stream.of(observed, expected, labels).filter(Objects::nonNull).toList(),
                List.of(),
                List.of(),
                observed.name());
        Dataset counts = values(table, observed);
        counts.markAsCounts(new Dataset.Counts(
                expected == null ? null : values(table, expected).values(),
                labels == null ? null : values(table, labels).values()));
        counts.note(Reading.AGAINST, expected == null ? null : expected.name());
        counts.note(
                Reading.DESCRIPTION,
                "the " + counts.values().size() + " counts of " + observed.label()
                        + (expected == null ? "" : ", against " + expected.label()));
        if (labels != null && wanted == null) {
            counts.warnings().add("The classes were taken to be labelled by " + labels.label() + ".");
        }
        return counts;
    }

    private Dataset values(Table table, ColumnProfile column) {
        return new Selection(table, table.numbers(column.position()), null, null, reader.options()).dataset(budget);
    }

    private ColumnProfile observed(List<ColumnProfile> rest) {
        List<ColumnProfile> unlabelled =
                rest.stream().filter(column -> !countsUp(column.values())).toList();
        ColumnProfile observed = Stream.of(
                        rest,
                        rest.stream()
                                .filter(column ->
                                        COUNT.matcher(column.heading()).matches())
                                .toList(),
                        unlabelled)
                .map(CountColumns::only)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (observed != null) {
            return observed;
        }
        ColumnNames names = reader.names();
        List<Offer> offers = new ArrayList<>();
        if (unlabelled.size() == 2) {
            offers.add(names.offer(unlabelled.get(0))
                    .and(Offer.of(
                            "against",
                            names.reference(unlabelled.get(1)),
                            "The expected counts are in " + unlabelled.get(1).label() + ".")));
        }
        rest.stream().limit(16).map(names::offer).forEach(offers::add);
        offers.add(new Offer("column=*", "Every number is a count."));
        throw new UnsettledInputException(
                "column",
                "is needed, since the counts could be in any of " + ColumnNames.list(rest)
                        + ", with labels or expected counts beside them.",
                offers);
    }

    /** As R prints a table: a row of classes, and a row of counts. */
    private boolean hasLabelsAbove() {
        return reader.outline().shape() == Outline.Shape.GRID
                && numeric.size() > 2
                && numeric.stream().allMatch(column -> column.values().length == 2)
                && countsUp(numeric.stream()
                        .mapToDouble(column -> column.values()[0])
                        .toArray());
    }

    private Dataset underLabels() {
        NumberList labels = new NumberList(budget);
        NumberList values = new NumberList(budget);
        numeric.forEach(column -> {
            labels.add(column.values()[0]);
            values.add(column.values()[1]);
        });
        Dataset counts = new Dataset(values, index -> "count " + (index + 1));
        counts.note(reader.outline()
                .reading()
                .with(Reading.DESCRIPTION, "the " + values.size() + " counts of the second row"));
        counts.markAsCounts(new Dataset.Counts(null, labels));
        counts.warnings().add("The first row was taken for the labels of the classes.");
        return counts;
    }

    private static boolean areLabels(ColumnProfile column) {
        double[] values = column.values();
        return column.isWhole()
                && column.role() != Role.IDENTIFIER
                && Arrays.stream(values).distinct().count() == values.length
                && !COUNT.matcher(column.heading()).matches()
                && (column.position() == 0 || countsUp(values));
    }

    private static boolean countsUp(double[] values) {
        return values.length > 1
                && values[0] == Math.rint(values[0])
                && IntStream.range(1, values.length).allMatch(i -> values[i] == values[0] + i);
    }

    private static @Nullable ColumnProfile only(List<ColumnProfile> columns) {
        return columns.size() == 1 ? columns.get(0) : null;
    }
}
