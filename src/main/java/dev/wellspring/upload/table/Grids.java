package dev.wellspring.upload.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Tells one sequence that was written in rows from a table of different quantities that has no headings. */
public final class Grids {
    /** Columns of one sequence differ by this many standard errors about once in 15,000. */
    private static final double FAR = 4;

    private Grids() {}

    /** Whether the columns could all be from one sequence. */
    public static boolean areAlike(List<ColumnProfile> columns) {
        List<double[]> values = columns.stream().map(ColumnProfile::values).toList();
        // A sequence that repeats with the length of a row gives constant columns.
        if (values.stream().allMatch(column -> Arrays.stream(column).distinct().count() <= 1)) {
            return true;
        }
        if (columns.stream().map(column -> column.kind().isTime()).distinct().count() > 1 || differInKind(values)) {
            return false;
        }
        double[] all = values.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
        double limit = FAR + Math.log10(Math.max(1, columns.size() / 4.0));
        return values.stream().allMatch(column -> Math.abs(rankSumScore(column, all)) < limit) && !areFarApart(values);
    }

    /** Whether the cells only rise, or only fall, when they are read row by row. */
    static boolean areSortedByRows(List<ColumnProfile> columns) {
        List<double[]> values = columns.stream().map(ColumnProfile::values).toList();
        return Role.isSorted(IntStream.range(0, values.get(0).length)
                .boxed()
                .flatMapToDouble(row ->
                        values.stream().filter(column -> row < column.length).mapToDouble(column -> column[row]))
                .toArray());
    }

    private static boolean differInKind(List<double[]> values) {
        double[] fractional = values.stream()
                .filter(column -> column.length >= 3)
                .mapToDouble(column -> Arrays.stream(column)
                                .filter(value -> value != Math.rint(value))
                                .count()
                        / (double) column.length)
                .sorted()
                .toArray();
        return fractional.length > 1 && fractional[0] == 0 && fractional[fractional.length - 1] > 0.6;
    }

    /** For a few rows, where ranks cannot show much: some gap between two columns is far wider than both. */
    private static boolean areFarApart(List<double[]> values) {
        List<DoubleSummaryStatistics> ranges = values.stream()
                .filter(column -> column.length >= 4)
                .map(column -> Arrays.stream(column).summaryStatistics())
                .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
                .toList();
        return IntStream.range(1, ranges.size())
                .anyMatch(i -> ranges.get(i).getMin() - ranges.get(i - 1).getMax()
                        > 2
                                * Math.max(
                                        ranges.get(i).getMax() - ranges.get(i).getMin(),
                                        ranges.get(i - 1).getMax()
                                                - ranges.get(i - 1).getMin()));
    }

    /** Wilcoxon's rank sum of a column against the rest, in standard errors. Ties only make it smaller. */
    private static double rankSumScore(double[] column, double[] sorted) {
        double n = column.length;
        double total = sorted.length;
        double sum = Arrays.stream(column)
                .map(value -> (below(sorted, value) + below(sorted, Math.nextUp(value)) + 1) / 2.0)
                .sum();
        return n == 0 || n == total ? 0 : (sum - n * (total + 1) / 2) / Math.sqrt(n * (total - n) * (total + 1) / 12);
    }

    private static int below(double[] sorted, double value) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
