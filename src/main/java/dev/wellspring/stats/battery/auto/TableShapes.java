package dev.wellspring.stats.battery.auto;

import dev.wellspring.data.Column;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.data.SelectOptions;
import dev.wellspring.data.Table;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.table.ColumnNames;
import dev.wellspring.upload.table.ColumnProfile;
import dev.wellspring.upload.table.Outline;
import dev.wellspring.upload.table.Role;
import dev.wellspring.upload.table.TableReader;
import java.io.IOException;
import java.util.AbstractList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the shape of a table from its first rows, and loads the columns that the shape needs. */
final class TableShapes {
    static final int JUDGED_ROWS = 300;

    /** A lottery may have this many further balls, from another drum. */
    private static final int MOST_BONUS_COLUMNS = 2;

    private final TableReader reader;
    private final AutoOptions options;
    private final SequenceShapes sequences;
    private final RowShapes rowShapes;
    private final TextShapes textShapes;
    private final StreamShapes streamShapes;

    TableShapes(TableReader reader, AutoOptions options) {
        this.reader = reader;
        this.options = options;
        sequences = new SequenceShapes(options);
        rowShapes = new RowShapes(options);
        textShapes = new TextShapes(reader, options, sequences, rowShapes);
        streamShapes = new StreamShapes(reader, options, sequences);
    }

    Subject find() throws IOException {
        SelectOptions select = reader.options();
        if (select.until() != null || select.differences() || select.weights() != null) {
            return numbers();
        }
        List<ColumnProfile> all = select.column() == null || select.column().equals("*")
                ? reader.dataColumns()
                : reader.names().several("column", select.column());
        List<ColumnProfile> candidates = all.size() == 1 ? all : candidates(all);
        Optional<Subject> byWorker = streamShapes.byWorker(all, candidates);
        if (byWorker.isPresent()) {
            return byWorker.get();
        }
        Optional<Subject> sideways = options.shape() == null || options.shape() == Suite.Shape.SHUFFLES
                ? RowShapes.lyingInColumns(candidates)
                        .map(decks -> new Subject(
                                rowShapes.shuffles(decks),
                                reader.outline()
                                        .reading()
                                        .with(
                                                Reading.DESCRIPTION,
                                                "the " + decks.size() + " columns, each one shuffle"),
                                List.of()))
                : Optional.empty();
        if (sideways.isPresent()) {
            return sideways.get();
        }
        Optional<Subject> arrays = candidates.size() == 1 ? ofArrays(candidates.get(0)) : Optional.empty();
        if (arrays.isPresent()) {
            return arrays.get();
        }
        RowShapes.refuseCounts(candidates);
        if (candidates.size() > 1) {
            Optional<Subject> rows = ofRows(all, candidates);
            if (rows.isPresent()) {
                return rows.get();
            }
        }
        if (candidates.size() == 1
                && (candidates.get(0).role() == Role.TEXT || textShapes.areTokens(candidates.get(0)))) {
            return textShapes.texts(candidates);
        }
        if (candidates.size() > 1
                && candidates.stream().allMatch(column -> column.role() == Role.TEXT || textShapes.areTokens(column))
                && reader.outline().shape() == Outline.Shape.GRID) {
            return areOneLabel(all)
                    ? rows(
                            all,
                            rows -> sequences.ofTexts(rows.stream()
                                    .map(row -> String.join(" ", row))
                                    .toList()),
                            List.of())
                    : textShapes.texts(candidates);
        }
        if (streamShapes.areStreams(candidates)) {
            return streamShapes.streams(candidates);
        }
        if (candidates.stream().anyMatch(column -> column.role() == Role.TEXT) && select.column() == null) {
            throw new UnsettledInputException(
                    "column",
                    "is needed, since it could be any of " + ColumnNames.list(candidates) + ".",
                    candidates.stream().limit(16).map(reader.names()::offer).toList());
        }
        return numbers();
    }

    /** Text that is constant is a label of the lines. Text that recurs names groups, unless there is nothing else to test. */
    private List<ColumnProfile> candidates(List<ColumnProfile> all) {
        List<ColumnProfile> texts = all.stream()
                .filter(column -> column.role() == Role.TEXT
                        && column.sample().stream().distinct().count() > 1)
                .toList();
        boolean hasMeasure = all.stream().anyMatch(column -> column.role() == Role.MEASURE);
        Set<ColumnProfile> tokens = texts.stream()
                .filter(column -> !hasMeasure
                        || TextShapes.holdsRows(column)
                        || texts.size() > 2 && reader.outline().shape() == Outline.Shape.GRID
                        || 2 * column.sample().stream().distinct().count()
                                        > column.sample().size()
                                && column.sample().get(0).length() >= 8
                                && !column.sample().get(0).contains(" "))
                .collect(Collectors.toSet());
        return all.stream()
                .filter(column -> column.role() == Role.MEASURE || tokens.contains(column))
                .toList();
    }

    /** Columns of text that share no word are the parts of one label, as in "Queen of Clubs". */
    private static boolean areOneLabel(List<ColumnProfile> columns) {
        return columns.get(0).sample().stream().distinct().count() * 3
                        < columns.get(0).sample().size()
                && Collections.disjoint(
                        new HashSet<>(columns.get(0).sample()),
                        columns.get(columns.size() - 1).sample());
    }

    /** A field of JSON records may hold a whole shuffle or draw in each. */
    private Optional<Subject> ofArrays(ColumnProfile column) throws IOException {
        int width = column.raw().arrayLength();
        List<List<String>> sample = width > 1 ? inRows(column.sample(), width) : List.of();
        if (sample.isEmpty()) {
            return Optional.empty();
        }
        boolean shuffles =
                options.shape() == null ? RowShapes.areShuffles(sample) : options.shape() == Suite.Shape.SHUFFLES;
        boolean draws = options.shape() == null ? RowShapes.areDraws(sample) : options.shape() == Suite.Shape.DRAWS;
        if (!shuffles && !draws) {
            return Optional.empty();
        }
        Table table = reader.load(List.of(), List.of(column), List.of(), column.name());
        List<List<String>> rows = inRows(
                table.keptRows().mapToObj(table.texts(column.position())::text).toList(), width);
        return Optional.of(new Subject(
                shuffles ? rowShapes.shuffles(rows) : rowShapes.draws(rows),
                table,
                "the " + rows.size() + " arrays of " + column.label()));
    }

    private static List<List<String>> inRows(List<String> cells, int width) {
        return IntStream.range(0, cells.size() / width)
                .mapToObj(row -> cells.subList(row * width, (row + 1) * width))
                .toList();
    }

    private Optional<Subject> ofRows(List<ColumnProfile> all, List<ColumnProfile> candidates) throws IOException {
        // An item that never moves makes a constant column, which is then no candidate.
        List<ColumnProfile> withConstants = all.stream()
                .filter(column -> candidates.contains(column) || column.role() == Role.TEXT)
                .toList();
        for (List<ColumnProfile> columns : List.of(candidates, withConstants)) {
            if (options.shape() == Suite.Shape.SHUFFLES && columns.size() == withConstants.size()
                    || options.shape() == null
                            && RowShapes.areShuffles(sampleRows(columns))
                            && (columns.size() == withConstants.size()
                                    || !RowShapes.areShuffles(sampleRows(withConstants)))) {
                return Optional.of(rows(columns, rowShapes::shuffles, List.of()));
            }
        }
        for (int bonus = 0;
                bonus <= MOST_BONUS_COLUMNS
                        && (bonus == 0 || candidates.size() - bonus >= 4)
                        && options.allows(Suite.Shape.DRAWS);
                bonus++) {
            List<ColumnProfile> columns = candidates.subList(0, candidates.size() - bonus);
            if (RowShapes.areDraws(sampleRows(columns))) {
                return Optional.of(rows(
                        columns,
                        rowShapes::draws,
                        bonus == 0
                                ? List.of()
                                : List.of("Left out, since they are not from the same draw: "
                                        + ColumnNames.list(candidates.subList(columns.size(), candidates.size()))
                                        + ". Test each by itself with column.")));
            }
        }
        return options.shape() == Suite.Shape.DRAWS
                ? Optional.of(rows(candidates, rowShapes::draws, List.of()))
                : Optional.empty();
    }

    private Subject rows(List<ColumnProfile> columns, Function<List<List<String>>, Suite> shape, List<String> warnings)
            throws IOException {
        Table table = reader.load(List.of(), columns, warnings, reader.options().column());
        List<Column> loaded =
                columns.stream().map(column -> table.texts(column.position())).toList();
        long[] kept = table.keptRows().toArray();
        List<List<String>> rows = new AbstractList<>() {
            @Override
            public List<String> get(int index) {
                return loaded.stream().map(column -> column.text(kept[index])).toList();
            }

            @Override
            public int size() {
                return kept.length;
            }
        };
        return new Subject(shape.apply(rows), table, "the " + kept.length + " rows of " + columns.size() + " columns");
    }

    private Subject numbers() throws IOException {
        Dataset dataset = reader.numbers();
        if ("*".equals(reader.options().column()) && RowShapes.areSorted(sampleRows(reader.dataColumns()))) {
            dataset.note(Reading.ORDERED, false);
            dataset.warnings().add("Every row is sorted, so the order of the values was not tested.");
        }
        return new Subject(sequences.ofNumbers(dataset), dataset);
    }

    private static List<List<String>> sampleRows(List<ColumnProfile> columns) {
        return IntStream.range(
                        0,
                        Math.max(
                                1,
                                Math.min(
                                        JUDGED_ROWS,
                                        columns.stream()
                                                .mapToInt(column ->
                                                        column.sample().size())
                                                .min()
                                                .orElse(0))))
                .mapToObj(row -> columns.stream()
                        .map(column ->
                                row < column.sample().size() ? column.sample().get(row) : "")
                        .toList())
                .toList();
    }
}
