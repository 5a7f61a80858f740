package dev.wellspring.upload.body;

import org.jspecify.annotations.Nullable;

/**
 * What is known about how cells are written. Whatever is null is settled from the cells.
 *
 * @param clock h:mm or m:ss, for times with one colon
 * @param wallClock timestamps are taken as the clock on the wall showed them, without their zone
 * @param keepsUnits numbers that all have one unit of time are taken as they are written, and not as durations
 * @param typed the format has numbers of its own, whose decimal mark is a point whatever its text cells use
 */
public record CellOptions(
        @Nullable Character decimal,
        @Nullable String dateOrder,
        @Nullable String clock,
        boolean wallClock,
        boolean keepsUnits,
        boolean typed) {
    public static final CellOptions NONE = new CellOptions(null, null, null, false, false, false);

    public CellOptions onWallClock() {
        return new CellOptions(decimal, dateOrder, clock, true, keepsUnits, typed);
    }

    public CellOptions keepingUnits() {
        return new CellOptions(decimal, dateOrder, clock, wallClock, true, typed);
    }

    public CellOptions ofTypedFormat() {
        return new CellOptions(decimal, dateOrder, clock, wallClock, keepsUnits, true);
    }

    public CellOptions withDecimal(char mark) {
        return new CellOptions(mark, dateOrder, clock, wallClock, keepsUnits, typed);
    }
}
