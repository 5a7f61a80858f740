package dev.wellspring.upload.body;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A grid with no headings may still have labels in it, which are no data. */
public final class Labels {

    /** Fewer rows could count up by chance. */
    private static final int LEAST_ROWS = 8;

    private Labels() {}

    /** Leaves out a first column that counts the rows. */
    public static Dataset withoutCounter(Dataset grid, Budget budget) {
        long columns = grid.columns();
        long rows = grid.values().size() / columns;
        if (columns == 1
                || grid.areCounts()
                || rows < LEAST_ROWS
                || grid.values().size() % columns != 0
                || !countsUp(grid, 0, columns, rows)
                || countsUp(grid, 0, 1, 2 * columns)
                || countsUp(grid, 1, columns, rows)) {
            return grid;
        }
        Dataset rest = grid.only(i -> i % columns > 0, budget);
        rest.setColumns(columns - 1);
        rest.warnings().add("The first column counts the rows, so it was left out. To read it too, set column=*.");
        return rest;
    }

    /** The counts of a frequency table, whose classes are labelled in a row or a column beside them. */
    public static Dataset counts(Dataset table, Budget budget) {
        long columns = table.columns();
        long rows = table.values().size() / columns;
        if (columns == 1 || rows < 2) {
            return table;
        }
        boolean first = columns == 2 && countsUp(table, 0, 2, rows);
        boolean second = columns == 2 && countsUp(table, 1, 2, rows);
        boolean above = rows == 2 && countsUp(table, 0, 1, columns);
        if (Stream.of(first, second, above).filter(found -> found).count() != 1) {
            throw new BadInputException(
                    "column",
                    "is needed, since counts in a grid may have labels beside them. Set column=" + columns
                            + " for the last column, or column=* if every number is a count.");
        }
        Dataset counts = table.only(i -> above ? i >= columns : i % 2 == (first ? 1 : 0), budget);
        counts.warnings()
                .add("The " + (above ? "first row" : first ? "first column" : "second column")
                        + " was taken for the labels of the classes.");
        return counts;
    }

    private static boolean countsUp(Dataset grid, long from, long stride, long count) {
        NumberList values = grid.values();
        return values.get(from) == Math.rint(values.get(from))
                && LongStream.range(1, count)
                        .allMatch(i -> values.get(from + i * stride) == values.get(from) + (double) i);
    }
}
