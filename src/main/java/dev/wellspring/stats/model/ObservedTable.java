package dev.wellspring.stats.model;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Column;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Reading;
import dev.wellspring.data.Selection;
import dev.wellspring.data.Table;
import dev.wellspring.stats.fit.Evidence;
import dev.wellspring.upload.table.ColumnProfile;
import dev.wellspring.upload.table.Condition;
import dev.wellspring.upload.table.TableReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the values of an upload with their censoring and their groups. */
public final class ObservedTable {
    public static final int MOST_GROUPS = 50;

    /** {@code censored} is a column and a text, and {@code upper} and {@code by} are columns. */
    public record Options(
            @Nullable String censored,
            @Nullable String upper,
            @Nullable String by) {}

    private final Selection selection;
    private final @Nullable BitSet exceeds;
    private final @Nullable Column upper;
    private final @Nullable Column groups;
    private final Budget budget;

    public ObservedTable(TableReader reader, Options options, Budget budget) throws IOException {
        this.budget = budget;
        if ((options.censored != null || options.upper != null)
                        && reader.options().differences()
                || options.upper != null
                        && (options.censored != null || reader.options().until() != null)) {
            throw new BadInputException(
                    options.upper != null ? "upper" : "censored",
                    "cannot be used with differences, and upper not with censored or until.");
        }
        Condition condition = options.censored == null
                ? null
                : Condition.parse("censored", List.of(options.censored), reader.names())
                        .get(0);
        ColumnProfile bounds = options.upper == null ? null : reader.names().get("upper", options.upper);
        ColumnProfile labels = options.by == null ? null : reader.names().get("by", options.by);
        selection = reader.select(
                Stream.ofNullable(bounds).toList(),
                Stream.of(condition == null ? null : condition.column(), labels)
                        .filter(Objects::nonNull)
                        .toList());
        Table table = selection.table();
        exceeds = condition == null ? null : condition.rows(table);
        if (condition != null && exceeds != null && exceeds.isEmpty()) {
            throw condition.unmet(table);
        }
        upper = bounds == null ? null : table.numbers(bounds.position());
        groups = labels == null ? null : table.texts(labels.position());
    }

    public Observed all() {
        return of(selection);
    }

    /** Each group's rows, by its label, in the order of the labels. A group is read only when it is asked for, since it may be refused. */
    public SortedMap<String, Supplier<Observed>> groups() {
        Column labels = groups;
        SortedMap<String, BitSet> rows = new TreeMap<>();
        if (labels != null) {
            selection.table().keptRows().forEach(row -> {
                rows.computeIfAbsent(labels.text(row), label -> new BitSet()).set((int) row);
                if (rows.size() > MOST_GROUPS) {
                    throw new BadInputException(
                            "by",
                            "makes more than the limit of " + MOST_GROUPS
                                    + " groups. Name a column with fewer labels, or pick some with where.");
                }
            });
        }
        SortedMap<String, Supplier<Observed>> each = new TreeMap<>();
        rows.forEach((label, own) ->
                each.put(label, () -> of(selection.on(selection.table().withRows(own)))));
        return each;
    }

    private Observed of(Selection rows) {
        if (upper != null) {
            return between(rows, upper);
        }
        LongStream.Builder taken = LongStream.builder();
        Dataset dataset = rows.dataset(budget, exceeds == null ? row -> {} : taken::add);
        long[] from = taken.build().toArray();
        BitSet open = exceeds;
        long count = open == null
                ? 0
                : Arrays.stream(from).filter(row -> open.get((int) row)).count();
        if (open == null || count == 0) {
            return new Observed(dataset, null);
        }
        double[] lower = dataset.values().toArray();
        dataset.note(
                Reading.DESCRIPTION,
                dataset.reading().get(Reading.DESCRIPTION).orElse("") + ", of which " + count
                        + " are known only to exceed their value");
        return new Observed(
                dataset,
                Evidence.between(
                        lower,
                        IntStream.range(0, lower.length)
                                .mapToDouble(i -> open.get((int) from[i]) ? Double.POSITIVE_INFINITY : lower[i])
                                .toArray(),
                        budget));
    }

    /** A missing bound is open, so a row is dropped only if it lacks both. Its value, for the checks of order, is its lower bound or else its upper. */
    private Observed between(Selection rows, Column ends) {
        Column starts = rows.column();
        Table table = rows.table();
        NumberList either = new NumberList(budget);
        LongStream.range(0, table.rows())
                .forEach(row -> either.add(
                        starts.unreadable().get((int) row) || ends.unreadable().get((int) row)
                                ? Double.NaN
                                : Double.isNaN(starts.number(row)) ? ends.number(row) : starts.number(row)));
        BitSet unreadable = (BitSet) starts.unreadable().clone();
        unreadable.or(ends.unreadable());
        Column merged = new Column(
                starts.label(),
                starts.kind(),
                either,
                List.of(),
                table.rows(),
                unreadable,
                ends.unreadable().isEmpty() ? starts.places() : ends.places(),
                0,
                starts.suffix());
        LongStream.Builder taken = LongStream.builder();
        Dataset dataset =
                new Selection(table, merged, null, rows.weights(), rows.options()).dataset(budget, taken::add);
        long[] from = taken.build().toArray();
        double[] lower = Arrays.stream(from)
                .mapToDouble(row ->
                        Double.isNaN(starts.number(row)) ? Double.NEGATIVE_INFINITY : rows.inUnit(starts.number(row)))
                .toArray();
        double[] higher = Arrays.stream(from)
                .mapToDouble(row ->
                        Double.isNaN(ends.number(row)) ? Double.POSITIVE_INFINITY : rows.inUnit(ends.number(row)))
                .toArray();
        IntStream.range(0, from.length)
                .filter(i -> higher[i] < lower[i])
                .findFirst()
                .ifPresent(i -> {
                    throw new BadInputException("upper", "is below the lower bound in row " + (from[i] + 1) + ".");
                });
        dataset.note(
                Reading.DESCRIPTION,
                "the " + from.length + " values that lie between " + starts.label() + " and " + ends.label());
        return new Observed(dataset, Arrays.equals(lower, higher) ? null : Evidence.between(lower, higher, budget));
    }
}
