package dev.wellspring.upload.body;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.CellPlace;
import java.util.Set;
import java.util.regex.Pattern;

/** The faults that a cell can have in any form. */
public final class CellFaults {
    private static final Pattern JOINED_LINES = Pattern.compile("[^.]{0,40}(?:0\\.\\d+?){3}|(?:-?\\d*+\\.){5}");
    private static final Set<String> ELLIPSES = Set.of("..", "...", "\u2026", "\u22ee");

    /** Stands in a cell whose formula has no result. It is shaped like Excel's own errors, so it is never a heading. */
    public static final String UNCALCULATED = "#UNCALCULATED!";

    private CellFaults() {}

    /** Refuses a cell which shows that the file itself is spoilt, so that skipping it would not help. */
    public static void refuseIfSpoilt(CellPlace cell) {
        if (isEllipsis(cell.text())) {
            throw cutShort(cell.line(), cell.text());
        }
        if (cell.text().equals(UNCALCULATED)) {
            throw notANumber(
                    cell.line(),
                    cell.text(),
                    " It is a formula that was never calculated. Open the workbook in a spreadsheet program and save it, or write values.");
        }
        if (JOINED_LINES.matcher(cell.text()).lookingAt()) {
            throw notANumber(cell.line(), cell.text(), " If curl -d has joined the lines, use --data-binary.");
        }
    }

    public static boolean isEllipsis(String cell) {
        return ELLIPSES.contains(cell);
    }

    /** The value of a cell that a program printed, or NaN for the mark of a missing one. */
    public static double printed(String cell, long line) {
        double value = NumberSyntax.POINT.parse(cell);
        if (Double.isNaN(value) && (cell.isEmpty() || !MissingMarks.isMissing(cell))) {
            throw notANumber(line, cell, "");
        }
        return value;
    }

    public static BadInputException notANumber(long line, String cell, String advice) {
        return isEllipsis(cell)
                ? cutShort(line, cell)
                : new BadInputException(
                        "body",
                        "line " + line + ": "
                                + (cell.isEmpty()
                                        ? "a cell is empty."
                                        : BadInputException.quote(cell) + " is not a number." + advice));
    }

    public static BadInputException cutShort(long line, String mark) {
        return new BadInputException(
                "body",
                "line " + line + " has " + BadInputException.quote(mark)
                        + ", so the printout is cut short. Save all the values to"
                        + " a file instead, as NumPy's savetxt, pandas' to_csv and R's write.csv do.");
    }
}
