package dev.wellspring.data;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Budget;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a table's rows into the values that were asked for.
 *
 * @param until the column from which {@code column} is subtracted
 * @param weights how often each row counts
 * @param endsAfterStart {@code until} is an end, and not just another quantity
 */
public record Selection(
        Table table,
        Column column,
        @Nullable Column until,
        @Nullable Column weights,
        SelectOptions options,
        boolean endsAfterStart) {
    /** The most values that a frequency table may stand for. */
    public static final long MAX_WEIGHT = 100_000_000;

    public Selection(
            Table table, Column column, @Nullable Column until, @Nullable Column weights, SelectOptions options) {
        this(table, column, until, weights, options, true);
    }

    public Selection on(Table other) {
        return new Selection(other, column, until, weights, options, endsAfterStart);
    }

    public Dataset dataset(Budget budget) {
        return dataset(budget, row -> {});
    }

    /** {@code taken} is told the row of each value in turn, so that other columns can be lined up with them. */
    public Dataset dataset(Budget budget, LongConsumer taken) {
        Optional<TotalRows> totals =
                table.kept() == null && !options.derivesValues() ? TotalRows.in(column) : Optional.empty();
        if (totals.isPresent()) {
            Dataset others =
                    on(table.where(row -> !totals.get().rows().get((int) row))).dataset(budget, taken);
            others.warnings().add(totals.get().warning(this::inUnit));
            return others;
        }
        Gaps gaps = new Gaps();
        boolean asItStands = !options.derivesValues()
                && table.kept() == null
                && !column.kind().isTime()
                && column.filledRows() == column.numbers().size()
                && !column.numbers().hasNaN();
        Dataset dataset = asItStands ? whole(taken) : derived(gaps, budget, taken);
        dataset.note(table.reading());
        dataset.warnings().addAll(0, table.warnings());
        dataset.warnings().addAll(gaps.settle(options, table.remedies()));
        if (dataset.values().size() == 0) {
            throw new BadInputException(
                    "body",
                    "has no values" + (column.label().isEmpty() ? "" : " in " + column.label())
                            + (options.differences() ? ", or only one, and a difference takes two." : "."));
        }
        dataset.warnings().addAll(SuspectValues.warnings(dataset.values()));
        describe(dataset);
        return dataset;
    }

    /** A number of the table in the caller's unit, if the values are times. */
    public double inUnit(double raw) {
        return column.kind().isTime() && !options.wantsTimes()
                ? raw / options.unitOrSeconds().micros()
                : raw;
    }

    /** Shares the column's memory. */
    private Dataset whole(LongConsumer taken) {
        LongStream.range(0, column.numbers().size()).forEach(taken);
        Dataset dataset = new Dataset(column.numbers(), column::place);
        dataset.setWidth(column.wordBits());
        return dataset;
    }

    private Dataset derived(Gaps gaps, Budget budget, LongConsumer taken) {
        NumberList values = new NumberList(budget);
        long end = until == null && weights == null ? column.filledRows() : table.rows();
        long firstOutside = -1;
        for (long row = 0; row < end; row++) {
            if (table.has(row) && isComplete(row, gaps)) {
                for (long times = weight(row, values.size()); times > 0; times--) {
                    add(row, values);
                    taken.accept(row);
                }
                firstOutside = firstOutside < 0 && (values.min() < 0 || values.max() > 1) ? row : firstOutside;
            }
        }
        boolean plain =
                until == null && !options.differences() && !column.kind().isTime();
        String outside = plain && firstOutside >= 0 ? column.place(firstOutside) : null;
        NumberList result = options.differences() ? differences(values, budget) : values;
        Dataset dataset = new Dataset(
                result,
                index -> outside != null
                        ? outside
                        : "value " + (index + 1) + ", " + Numerals.show(result.get(index)) + ",");
        dataset.setWidth(plain ? column.wordBits() : 0);
        warnOfRows(end, dataset.warnings());
        return dataset;
    }

    private boolean isComplete(long row, Gaps gaps) {
        Column lacking = Double.isNaN(column.number(row))
                ? column
                : until != null && Double.isNaN(until.number(row))
                        ? until
                        : weights != null && Double.isNaN(weights.number(row)) ? weights : null;
        if (lacking != null) {
            lacking.addGap(row, gaps);
        }
        return lacking == null;
    }

    private long weight(long row, long before) {
        if (weights == null) {
            return 1;
        }
        double weight = weights.number(row);
        if (weight < 0 || weight != Math.rint(weight)) {
            throw new BadInputException(
                    "weights",
                    "must be whole counts from 0, but row " + (row + 1) + " has " + Numerals.show(weight) + ".");
        }
        if ((double) before + weight > MAX_WEIGHT) {
            throw new BadInputException("weights", "add up to more than the limit of " + MAX_WEIGHT + " values.");
        }
        return (long) weight;
    }

    /** Differences are taken before the change of unit, while times are still whole microseconds. */
    private void add(long row, NumberList values) {
        if (until == null && !column.kind().isTime()) {
            values.addFrom(column.numbers(), row);
            return;
        }
        double raw = until == null
                ? column.number(row)
                : less(until.number(row), column.number(row)) + (crossesMidnight(row) ? Unit.DAYS.micros() : 0);
        values.add(options.differences() ? raw : inUnit(raw));
    }

    private boolean crossesMidnight(long row) {
        return endsAfterStart
                && until != null
                && column.kind() == Column.Kind.DURATION
                && until.number(row) < column.number(row)
                && Math.max(column.numbers().max(), until.numbers().max()) <= Unit.DAYS.micros()
                && column.number(row) - until.number(row) > Unit.DAYS.micros() / 2;
    }

    private NumberList differences(NumberList values, Budget budget) {
        budget.reserve(Double.BYTES * values.size());
        double[] sorted = values.toArray();
        Arrays.sort(sorted);
        NumberList gaps = new NumberList(budget);
        for (int i = 1; i < sorted.length; i++) {
            gaps.add(inUnit(less(sorted[i], sorted[i - 1])));
        }
        return gaps;
    }

    /** Subtracts in decimal, so that 10.3 less 10.1 is 0.2, and the result is still seen to be rounded to tenths. */
    public static double less(double a, double b) {
        return a == Math.rint(a) && b == Math.rint(b)
                ? a - b
                : BigDecimal.valueOf(a).subtract(BigDecimal.valueOf(b)).doubleValue();
    }

    private void warnOfRows(long end, List<String> warnings) {
        long empty = table.keptRows().filter(row -> row >= end).count();
        if (empty > 0) {
            warnings.add("The column is empty in its last " + (empty == 1 ? "row" : empty + " rows")
                    + ", though other columns continue.");
        }
        if (until == null || !endsAfterStart) {
            return;
        }
        Column ends = until;
        long overnight = table.keptRows().filter(this::crossesMidnight).count();
        long backward = table.keptRows()
                        .filter(row -> ends.number(row) < column.number(row))
                        .count()
                - overnight;
        if (overnight > 0) {
            warnings.add("In " + overnight + " rows the end was taken to be on the next day.");
        }
        if (backward > 0) {
            warnings.add("In " + backward + " rows the end comes before the start, so the value is negative.");
        }
    }

    private void describe(Dataset dataset) {
        boolean timed = column.kind().isTime() && !options.wantsTimes();
        String name = column.label();
        String what = until != null ? until.label() + " less " + name : name;
        boolean moments = column.kind() == Column.Kind.TIMESTAMP && until == null && !options.differences();
        dataset.note(Reading.UNIT, timed ? options.unitOrSeconds().label() : null);
        dataset.note(Reading.ORDERED, weights == null ? null : false);
        dataset.note(
                Reading.DESCRIPTION,
                "the " + dataset.values().size()
                        + (options.differences()
                                ? " gaps between the sorted values"
                                : options.wantsTimes() ? " times" : " values")
                        + (what.isEmpty() ? "" : " of " + what)
                        + (weights == null ? "" : ", counted by " + weights.label())
                        + (options.where().isEmpty()
                                ? ""
                                : options.where().stream()
                                        .map(BadInputException::quote)
                                        .collect(Collectors.joining(" and ", ", where ", "")))
                        + (timed
                                ? ", in " + options.unitOrSeconds().label() + (moments ? " since 1970" : "")
                                : column.suffix().isEmpty() ? "" : ", in " + column.suffix()));
        if (options.unit() != null && !column.kind().isTime()) {
            dataset.warnings()
                    .add(
                            "The option unit was not used, since the values are plain numbers and do not say what unit they are in.");
        }
    }
}
