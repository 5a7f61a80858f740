package dev.wellspring.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Pearson's test of independence in a table of counts. Empty rows and columns are left out. */
public final class Contingency {
    private Contingency() {}

    public static double statistic(long[][] table) {
        return classes(table).statistic();
    }

    /** The larger of Pearson's p-value and the likelihood ratio's, since either alone is too small far in the tail. */
    public static double pValue(long[][] table) {
        long degrees = (Arrays.stream(rowTotals(table))
                                .filter(total -> total > 0)
                                .count()
                        - 1)
                * (Arrays.stream(columnTotals(table)).filter(total -> total > 0).count() - 1);
        ChiSquareClasses classes = classes(table);
        return degrees < 1 ? 1 : PValues.chiSquare(Math.min(classes.statistic(), classes.deviance()), (double) degrees);
    }

    private static ChiSquareClasses classes(long[][] table) {
        long[] rows = rowTotals(table);
        long[] columns = columnTotals(table);
        double total = (double) Arrays.stream(rows).sum();
        int[] cells = IntStream.range(0, rows.length * columns.length)
                .filter(cell -> rows[cell / columns.length] > 0 && columns[cell % columns.length] > 0)
                .toArray();
        return new ChiSquareClasses(
                Arrays.stream(cells)
                        .mapToLong(cell -> table[cell / columns.length][cell % columns.length])
                        .toArray(),
                Arrays.stream(cells)
                        .mapToDouble(cell ->
                                (double) rows[cell / columns.length] * (double) columns[cell % columns.length] / total)
                        .toArray());
    }

    private static long[] rowTotals(long[][] table) {
        return Arrays.stream(table).mapToLong(row -> Arrays.stream(row).sum()).toArray();
    }

    private static long[] columnTotals(long[][] table) {
        return IntStream.range(0, table[0].length)
                .mapToLong(column ->
                        Arrays.stream(table).mapToLong(row -> row[column]).sum())
                .toArray();
    }
}
