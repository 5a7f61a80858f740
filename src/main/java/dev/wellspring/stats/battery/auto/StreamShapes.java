package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Column;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Reading;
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
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Finds several streams in a table: one to a column, or one for each worker that a column names. */
record StreamShapes(TableReader reader, AutoOptions options, SequenceShapes sequences) {
    /** The heading or the cells of a column that says which of several streams a row is from. */
    private static final Pattern WORKER =
            Pattern.compile("(?i)(worker|thread|process|proc|pid|stream|chain|core|seed)[ _-]?(id|\\d+)?");

    /** The names that pools give, such as ForkPoolWorker-3 and pool-1-thread-2. */
    private static final Pattern POOLED_WORKER =
            Pattern.compile("(?i)[\\w.-]{0,40}(?:worker|thread|process|executor|exec)[ _#-]?\\d[\\d_:-]*");

    /** Empty unless one column names the workers and one other holds their values. */
    Optional<Subject> byWorker(List<ColumnProfile> all, List<ColumnProfile> candidates) throws IOException {
        List<ColumnProfile> workers = all.stream()
                .filter(column -> WORKER.matcher(column.heading()).matches()
                        || isMpiRank(column)
                        || column.role() == Role.TEXT
                                && column.sample().stream()
                                        .allMatch(WORKER.asMatchPredicate().or(POOLED_WORKER.asMatchPredicate())))
                .toList();
        List<ColumnProfile> values =
                candidates.stream().filter(column -> !workers.contains(column)).toList();
        // A line may name both a worker and its process, and the finer of the two parts the streams.
        ColumnProfile worker = workers.stream()
                .max(Comparator.comparingLong(
                        column -> column.sample().stream().distinct().count()))
                .orElse(null);
        if (worker != null
                && values.size() == 1
                && values.get(0).role() == Role.MEASURE
                && options.allows(Suite.Shape.STREAMS)
                && 2 * worker.sample().stream().distinct().count()
                        < worker.sample().size()) {
            return Optional.of(streamsByWorker(worker, values.get(0)));
        }
        return Optional.empty();
    }

    /** MPI numbers its processes from 0, unlike the ranks of cards or of results. */
    private static boolean isMpiRank(ColumnProfile column) {
        return column.heading().equalsIgnoreCase("rank") && column.sample().contains("0");
    }

    /** Without headings, many columns, small numbers or a dump's hex words are more likely one sequence that was written in rows. */
    boolean areStreams(List<ColumnProfile> columns) {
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
                && (named
                        || !small
                                && !(columns.get(0).type().first() instanceof HexType)
                                && columns.size() <= 16
                                && columns.get(0).values().length >= 3 * columns.size());
    }

    Subject streams(List<ColumnProfile> columns) throws IOException {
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
}
