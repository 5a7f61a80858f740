package dev.wellspring.upload.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The trimmed cells of a line, without empty ones at its end. A very long line comes in parts, each from a later column.
 *
 * @param split how many cells it had, with the empty ones
 */
public record Row(long line, int firstColumn, List<String> cells, int split) {
    /** The limit on a table's columns. A longer line can be only a list of values, and comes in parts of this size. */
    public static final int MAX_COLUMNS = 1 << 14;

    private static final Pattern RULE = Pattern.compile("[-=+|:_~* \\t]*+");

    /** Gives the rows that are not blank, and then null. */
    public interface Reader {
        @Nullable
        Row next() throws IOException;

        /** A faster way to take the next row, if it is an ordinary one. If this returns false, call {@link #next}. */
        default boolean nextPlain(PlainRow row) throws IOException {
            return false;
        }

        /** How many further lines the row that {@link #next} last gave took, by line ends inside quotes. */
        default long continuationLines() {
            return 0;
        }

        /** Accounts for the lines that it passed over, if it does so itself. Ask at the end. */
        default Optional<List<String>> passedOver() {
            return Optional.empty();
        }
    }

    public static Row of(long line, int firstColumn, List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return new Row(
                line, firstColumn, width == cells.size() ? cells : cells.subList(0, width), firstColumn + cells.size());
    }

    public String cell(int column) {
        return column >= firstColumn && column < width() ? cells.get(column - firstColumn) : "";
    }

    public int width() {
        return firstColumn + cells.size();
    }

    /** The first cell that is not empty. */
    public String label() {
        return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }

    public String text() {
        return String.join(" ", cells);
    }

    /** Whether it is a line that is drawn across a table, as in Markdown and in what databases print. */
    public boolean isRule() {
        // The bracket that closes an array in source code is no data either.
        if (cells.size() == 1 && cells.get(0).length() <= 2 && cells.get(0).matches("[\\]})];?")) {
            return true;
        }
        for (String cell : cells) {
            if (!cell.isEmpty()
                    && (Character.isLetterOrDigit(cell.charAt(0))
                            || !RULE.matcher(cell).matches())) {
                return false;
            }
        }
        return cells.stream().anyMatch(cell -> cell.length() >= 3 || cell.contains(":"));
    }
}
