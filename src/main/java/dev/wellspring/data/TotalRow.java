package dev.wellspring.data;

import java.util.OptionalLong;

/** Finds a total below a column by its arithmetic, since its label may be in any language, or absent. */
final class TotalRow {
    /** A sheet with a sum below it is seldom longer. */
    static final int MOST_SUMMED = 100_000;
    /** With fewer values, or a total nearer to the largest, small integers could add up by chance. */
    private static final int LEAST_SUMMED = 8;

    private static final int LEAST_TIMES_LARGEST = 3;
    /** The total, and such rows as the mean and the extremes. */
    private static final int MOST_SUMMARY_ROWS = 6;

    private TotalRow() {}

    /** The row, near the end, whose value is the sum of all those above it. */
    static OptionalLong in(Column column) {
        long rows = column.filledRows();
        double sum = 0;
        double largest = 0;
        long summed = 0;
        for (long row = 0; row < rows && rows <= MOST_SUMMED; row++) {
            double value = column.number(row);
            if (Double.isNaN(value)) {
                continue;
            }
            if (rows - row <= MOST_SUMMARY_ROWS
                    && summed >= LEAST_SUMMED
                    && Math.abs(value) >= LEAST_TIMES_LARGEST * largest
                    && Math.abs(sum / value - 1) < 1e-9) {
                return OptionalLong.of(row);
            }
            sum += value;
            largest = Math.max(largest, Math.abs(value));
            summed++;
        }
        return OptionalLong.empty();
    }
}
