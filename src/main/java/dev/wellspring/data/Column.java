package dev.wellspring.data;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One column of a table, read to its end.
 *
 * @param label how a message names it, such as 'wait' or column 2; empty for the only column of a list
 * @param numbers NaN where a cell gave none. Timestamps are in microseconds since 1970, and durations in microseconds.
 * @param texts the cells as they were written; empty unless they were asked for
 * @param filledRows every cell from this row on is empty
 * @param unreadable the rows whose cell is neither a value nor the mark of a missing one
 * @param places for messages: the first cells that gave no value, and the first outside [0, 1], by row
 * @param wordBits the width that hexadecimal digits give the values; otherwise 0
 * @param suffix the unit or currency that the cells have beside their number
 */
public record Column(
        String label,
        Kind kind,
        NumberList numbers,
        List<String> texts,
        long filledRows,
        BitSet unreadable,
        Map<Long, CellPlace> places,
        int wordBits,
        String suffix) {
    public enum Kind {
        INTEGER,
        REAL,
        TIMESTAMP,
        DURATION,
        TEXT;

        public boolean isTime() {
            return this == TIMESTAMP || this == DURATION;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public double number(long row) {
        return row < numbers.size() ? numbers.get(row) : Double.NaN;
    }

    public String text(long row) {
        return row < texts.size() ? texts.get((int) row) : "";
    }

    /** The cell's line and text where they were kept, and otherwise its row. */
    public String place(long row) {
        CellPlace place = places.get(row);
        return place != null ? place.toString() : "row " + (row + 1) + (label.isEmpty() ? "" : " of " + label);
    }

    /** Counts a cell that gave no value. */
    public void addGap(long row, Gaps gaps) {
        if (unreadable.get((int) row)) {
            gaps.addUnreadable(() -> place(row) + " is not "
                    + (kind.isTime() ? "a " + kind.label() + " like the others." : "a number."));
        } else {
            gaps.addMissing(() -> place(row));
        }
    }

    /** The same cells with other values, such as a date with its time of day added. */
    public Column withNumbers(Kind other, NumberList values) {
        return new Column(label, other, values, texts, filledRows, unreadable, places, 0, "");
    }
}
