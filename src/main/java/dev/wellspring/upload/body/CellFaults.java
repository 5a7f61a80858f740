package dev.wellspring.upload.body;

import dev.wellspring.core.input.BadInputException;
import java.util.Set;

/** The faults that a cell can have in any form. */
public final class CellFaults {
    private static final Set<String> ELLIPSES = Set.of("..", "...", "\u2026", "\u22ee");

    private CellFaults() {}

    public static boolean isEllipsis(String cell) {
        return ELLIPSES.contains(cell);
    }

    /** The value of a cell that a program printed. */
    public static double printed(String cell, long line) {
        double value = NumberSyntax.POINT.parse(cell);
        if (Double.isNaN(value)) {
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
