package dev.wellspring.data;

import dev.wellspring.core.input.Numerals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Totals in a column that are known by their arithmetic, since their labels may be in any language, or absent.
 *
 * @param rows those to leave out
 * @param first the first total's value
 * @param account what to say of that value
 */
record TotalRows(BitSet rows, double first, String account) {
    /** A sheet with a sum in it is seldom longer. */
    static final int MOST_SUMMED = 100_000;

    /** With fewer values, or a total nearer to the largest, small integers could add up by chance. */
    private static final int LEAST_SUMMED = 8;

    private static final int LEAST_TIMES_LARGEST = 3;

    private static final int LEAST_DIGITS = 5;
    private static final double EXACT = 1e-9;

    /** The total, and such rows as the mean and the extremes. */
    private static final int MOST_SUMMARY_ROWS = 6;

    /** Published tables round each value by itself, so they miss their total by up to about this share. */
    private static final double ROUNDING = 1e-4;

    static Optional<TotalRows> in(Column column) {
        if (column.filledRows() > MOST_SUMMED) {
            return Optional.empty();
        }
        int[] rows = IntStream.range(0, (int) column.filledRows())
                .filter(row -> !Double.isNaN(column.number(row)))
                .toArray();
        double[] values = Arrays.stream(rows).mapToDouble(column::number).toArray();
        return values.length <= LEAST_SUMMED
                ? Optional.empty()
                : below(rows, values, (int) column.filledRows())
                        .or(() -> above(rows, values))
                        .or(() -> subtotals(rows, values));
    }

    String warning(DoubleUnaryOperator inUnit) {
        return "The value " + Numerals.show(inUnit.applyAsDouble(first)) + " " + account;
    }

    private static Optional<TotalRows> below(int[] rows, double[] values, int end) {
        return IntStream.range(LEAST_SUMMED, values.length)
                .filter(i -> end - rows[i] <= MOST_SUMMARY_ROWS && isTotal(values[i], values, 0, i))
                .mapToObj(i -> new TotalRows(
                        range(rows[i], end),
                        values[i],
                        "is the sum of all those above it. It was left out as their total, with any rows below it."))
                .findFirst();
    }

    private static Optional<TotalRows> above(int[] rows, double[] values) {
        return isTotal(values[0], values, 1, values.length)
                ? Optional.of(new TotalRows(
                        range(rows[0], rows[0] + 1),
                        values[0],
                        "is the sum of all those below it. It was left out as their total."))
                : Optional.empty();
    }

    /** The whole column must fall into groups that each end with their exact sum. A grand total may follow. */
    private static Optional<TotalRows> subtotals(int[] rows, double[] values) {
        BitSet found = new BitSet();
        double first = 0;
        double sum = 0;
        double grand = 0;
        int size = 0;
        for (int i = 0; i < values.length; i++) {
            boolean isGrandTotal = i == values.length - 1 && size == 0 && isNear(grand, values[i], EXACT);
            if (isGrandTotal || (size > 0 && isNear(sum, values[i], EXACT))) {
                first = found.isEmpty() ? values[i] : first;
                found.set(rows[i]);
                grand += sum;
                sum = 0;
                size = 0;
            } else {
                sum += values[i];
                size++;
            }
        }
        return size == 0 && found.cardinality() > 1 && areMostlyDistinct(values)
                ? Optional.of(new TotalRows(
                        found,
                        first,
                        "is the sum of the rows just above it, and so are " + (found.cardinality() - 1)
                                + " more. They were left out as subtotals."))
                : Optional.empty();
    }

    /** Values that often recur, such as 1 1 2 1 2 3, fall into groups with their sums by chance. */
    private static boolean areMostlyDistinct(double[] values) {
        return 4 * Arrays.stream(values).distinct().count() > 3L * values.length;
    }

    private static boolean isTotal(double total, double[] values, int from, int to) {
        double largest = Arrays.stream(values, from, to).map(Math::abs).max().orElseThrow();
        double sum = Arrays.stream(values, from, to).sum();
        if (Math.abs(total) >= LEAST_TIMES_LARGEST * largest) {
            return isNear(sum, total, ROUNDING);
        }
        // Amounts of both signs may add up to little. Many digits in common then rule chance out.
        return isNear(sum, total, EXACT)
                && Arrays.stream(values, from, to).anyMatch(value -> value * total < 0)
                && BigDecimal.valueOf(total).stripTrailingZeros().precision() >= LEAST_DIGITS;
    }

    private static boolean isNear(double sum, double total, double tolerance) {
        return Math.abs(sum / total - 1) < tolerance;
    }

    private static BitSet range(int from, int to) {
        BitSet rows = new BitSet();
        rows.set(from, to);
        return rows;
    }
}
