package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.data.Column;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Reading;
import dev.wellspring.data.SelectOptions;
import dev.wellspring.data.Selection;
import dev.wellspring.data.Table;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.stats.battery.basic.Basic;
import dev.wellspring.upload.cell.HexType;
import dev.wellspring.upload.table.ColumnNames;
import dev.wellspring.upload.table.ColumnProfile;
import dev.wellspring.upload.table.Grids;
import dev.wellspring.upload.table.Outline;
import dev.wellspring.upload.table.Role;
import dev.wellspring.upload.table.TableReader;
import java.io.IOException;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Finds the shape of a table from its first rows, and loads the columns that the shape needs. */
final class TableShapes {
    private static final int JUDGED_ROWS = 300;

    /** A lottery may have this many further balls, from another drum. */
    private static final int MOST_BONUS_COLUMNS = 2;

    /** The heading or the cells of a column that says which of several streams a row is from. */
    private static final Pattern WORKER =
            Pattern.compile("(?i)(worker|thread|process|proc|pid|stream|chain|core|seed)[ _-]?(id|\\d+)?");

    private final TableReader reader;
    private final AutoOptions options;
    private final SequenceShapes sequences;
    private final RowShapes rowShapes;

    TableShapes(TableReader reader, AutoOptions options) {
        this.reader = reader;
        this.options = options;
        sequences = new SequenceShapes(options);
        rowShapes = new RowShapes(options);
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
        List<ColumnProfile> workers = all.stream()
                .filter(column -> WORKER.matcher(column.heading()).matches()
                        || column.role() == Role.TEXT
                                && column.sample().stream().allMatch(WORKER.asMatchPredicate()))
                .toList();
        List<ColumnProfile> values =
                candidates.stream().filter(column -> !workers.contains(column)).toList();
        if (workers.size() == 1
                && values.size() == 1
                && values.get(0).role() == Role.MEASURE
                && options.allows(Suite.Shape.STREAMS)
                && 2 * workers.get(0).sample().stream().distinct().count()
                        < workers.get(0).sample().size()) {
            return streamsByWorker(workers.get(0), values.get(0));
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
        RowShapes.refuseCounts(candidates);
        if (candidates.size() > 1) {
            Optional<Subject> rows = ofRows(all, candidates);
            if (rows.isPresent()) {
                return rows.get();
            }
        }
        if (candidates.size() == 1 && (candidates.get(0).role() == Role.TEXT || areTokens(candidates.get(0)))) {
            return texts(candidates);
        }
        if (candidates.size() > 1
                && candidates.stream().allMatch(column -> column.role() == Role.TEXT || areTokens(column))
                && reader.outline().shape() == Outline.Shape.GRID) {
            return areOneLabel(all)
                    ? rows(
                            all,
                            rows -> sequences.ofTexts(rows.stream()
                                    .map(row -> String.join(" ", row))
                                    .toList()),
                            List.of())
                    : texts(candidates);
        }
        if (areStreams(candidates)) {
            return streams(candidates);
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

    private Subject texts(List<ColumnProfile> columns) throws IOException {
        ColumnProfile first = columns.get(0);
        Table table = columns.size() == 1
                ? reader.load(List.of(), columns, List.of(), first.name())
                : reader.loadPooled(columns, true, List.of());
        Column column = table.texts(columns.size() == 1 ? first.position() : TableReader.POOLED);
        List<String> texts = table.keptRows()
                .mapToObj(column::text)
                .filter(text -> !text.isEmpty())
                .toList();
        if (texts.size() < table.keptRows().count()) {
            table.warnings().add("Skipped as empty: " + (table.keptRows().count() - texts.size()) + " cells.");
        }
        AutoOptions.requireRows(texts.size(), 1, "tokens");
        String description = "the " + texts.size() + (texts.size() == 1 ? " cell" : " cells")
                + (column.label().isEmpty() ? "" : " of " + column.label());
        // A row may be in one cell, as in "ACBD" or "3 1 2".
        Function<String, List<String>> split = text -> text.matches(".*[ ,;].*")
                ? List.of(text.replaceAll("[\\[\\]()']", "").strip().split("[ ,;]+", -1))
                : text.codePoints().mapToObj(Character::toString).toList();
        List<List<String>> sample = texts.stream().limit(JUDGED_ROWS).map(split).toList();
        if (options.shape() == Suite.Shape.SHUFFLES
                || options.shape() == null && texts.size() > 1 && RowShapes.areShuffles(sample)) {
            return new Subject(rowShapes.shuffles(texts.stream().map(split).toList()), table, description);
        }
        if (options.shape() == Suite.Shape.DRAWS
                || options.shape() == null
                        && texts.get(0).matches(".*[ ,;].*")
                        && sample.stream()
                                .allMatch(row -> row.size() == sample.get(0).size())
                        && RowShapes.areDraws(sample)) {
            return new Subject(rowShapes.draws(texts.stream().map(split).toList()), table, description);
        }
        if (options.shape() == null
                && sample.stream().allMatch(row -> row.size() == sample.get(0).size() && row.size() > 4)
                && texts.get(0).contains(" ")
                && RowShapes.areDraws(sample.stream()
                        .map(row -> row.subList(0, row.size() - 1))
                        .toList())) {
            table.warnings().add("The last number of each row was left out, since it is not from the same draw.");
            return new Subject(
                    rowShapes.draws(texts.stream()
                            .map(split)
                            .map(row -> row.subList(0, row.size() - 1))
                            .toList()),
                    table,
                    description);
        }
        return new Subject(sequences.ofTexts(texts), table, description);
    }

    /** Digits are a token where leading zeros fill them to one length, where they pass 64 bits, or where they are an order of digits. */
    private boolean areTokens(ColumnProfile column) {
        List<String> cells =
                column.sample().stream().filter(cell -> !cell.isEmpty()).toList();
        if (options.shape() != null || options.law().distribution() != null || cells.isEmpty()) {
            return options.shape() == Suite.Shape.TOKENS || options.shape() == Suite.Shape.SHUFFLES;
        }
        // An American wheel has both 0 and 00.
        if (cells.contains("0") && cells.contains("00")) {
            return true;
        }
        int length = cells.get(0).length();
        return length >= 3
                && cells.stream().allMatch(cell -> cell.length() == length && Numerals.allDigits(cell))
                && (length > 20
                        || length > 3
                                && cells.stream().anyMatch(cell -> cell.startsWith("0"))
                                && !(column.type().first() instanceof HexType)
                        || RowShapes.areShuffles(cells.stream()
                                .limit(JUDGED_ROWS)
                                .map(cell -> List.of(cell.split("", length)))
                                .toList()));
    }

    /** Without headings, many columns or small numbers are more likely one sequence that was written in rows. */
    private boolean areStreams(List<ColumnProfile> columns) {
        if (options.shape() == Suite.Shape.STREAMS) {
            return true;
        }
        if (options.shape() != null
                || columns.size() < 2
                || "*".equals(reader.options().column())
                || columns.stream().anyMatch(column -> column.role() == Role.TEXT)) {
            return false;
        }
        boolean uniforms = columns.stream()
                .allMatch(column -> !column.isWhole()
                        && Arrays.stream(column.values()).allMatch(value -> value >= 0 && value <= 1));
        boolean small = columns.stream()
                .allMatch(column ->
                        column.isWhole() && Arrays.stream(column.values()).allMatch(value -> value < 100_000));
        boolean named = reader.outline().shape() == Outline.Shape.NAMED;
        return (uniforms || Grids.areAlike(columns))
                && columns.get(0).values().length >= Basic.LEAST
                && (named || !small && columns.size() <= 16 && columns.get(0).values().length >= 3 * columns.size());
    }

    private Subject streams(List<ColumnProfile> columns) throws IOException {
        if (columns.size() < 2
                || columns.size() > StreamSuite.MOST_STREAMS
                || columns.stream().anyMatch(column -> column.role() == Role.TEXT)) {
            throw new BadInputException(
                    "body",
                    "must have from 2 up to the limit of " + StreamSuite.MOST_STREAMS
                            + " columns of numbers to be tested as streams. Name them in column, with commas.");
        }
        Table table =
                reader.load(columns, List.of(), List.of(), reader.options().column());
        List<Dataset> each = columns.stream()
                .map(column -> new Selection(table, table.numbers(column.position()), null, null, reader.options())
                        .dataset(options.budget()))
                .toList();
        return streams(table, columns.stream().map(ColumnProfile::label).toList(), each, ColumnNames.list(columns));
    }

    private Subject streamsByWorker(ColumnProfile worker, ColumnProfile value) throws IOException {
        Table table = reader.load(List.of(value), List.of(worker), List.of(), value.name());
        Column names = table.texts(worker.position());
        List<String> workers = table.keptRows()
                .mapToObj(names::text)
                .distinct()
                .limit(StreamSuite.MOST_STREAMS + 1L)
                .toList();
        if (workers.size() > StreamSuite.MOST_STREAMS) {
            throw new UnsettledInputException(
                    "column",
                    "is needed, since " + worker.label() + " names more than the limit of " + StreamSuite.MOST_STREAMS
                            + " streams.",
                    reader.names().offer(value));
        }
        List<Dataset> each = workers.stream()
                .map(name -> table.where(row -> names.text(row).equals(name)))
                .map(rows -> new Selection(rows, table.numbers(value.position()), null, null, reader.options())
                        .dataset(options.budget()))
                .toList();
        if (workers.size() == 1) {
            return new Subject(sequences.ofNumbers(each.get(0)), each.get(0));
        }
        return streams(
                table,
                workers.stream()
                        .map(name -> BadInputException.quote((worker.heading() + " " + name).strip()))
                        .toList(),
                each,
                value.label() + " for each " + worker.label());
    }

    private Subject streams(Table table, List<String> names, List<Dataset> each, String description) {
        NumberList all = new NumberList(options.budget());
        each.forEach(
                dataset -> LongStream.range(0, dataset.values().size()).forEach(i -> all.addFrom(dataset.values(), i)));
        IntegerRange range = sequences.areIntegers(all)
                ? sequences.range(all, sequences.words(all), each.get(0).width())
                : null;
        List<StreamSuite.Member> members = IntStream.range(0, each.size())
                .mapToObj(i -> member(names.get(i), each.get(i), range))
                .toList();
        Suite suite = new StreamSuite(members, options.budget());
        return new Subject(
                suite,
                table.reading().with(Reading.DESCRIPTION, "the " + suite.size() + " rows of " + description),
                each.stream()
                        .flatMap(dataset -> dataset.warnings().stream())
                        .distinct()
                        .toList());
    }

    private StreamSuite.Member member(String name, Dataset dataset, @Nullable IntegerRange range) {
        NumberList values = dataset.values();
        AutoOptions.requireRows(values.size(), Basic.LEAST, "values");
        if (range != null) {
            long[] words = sequences.words(values);
            return new StreamSuite.Member(
                    name,
                    new IntegerSuite(words, range, List.of(), true, options.budget()),
                    values,
                    words,
                    range.size());
        }
        if (options.law().distribution() == null) {
            dataset.requireUniforms();
        }
        RealSuite alone = new RealSuite(values, options.law().model(), options.recording(), true, options.budget());
        return new StreamSuite.Member(name, alone, values, alone.keys(), alone.possibleValues());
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
