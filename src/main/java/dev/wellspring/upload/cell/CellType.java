package dev.wellspring.upload.cell;

import dev.wellspring.data.Column;
import dev.wellspring.data.Offer;
import dev.wellspring.data.Reading;
import java.math.BigInteger;
import java.util.Optional;

/** One way in which all the cells of a column may be written. */
public interface CellType {
    /** {@code REAL} for any decimal numbers. Whether they are all whole shows only once they have been read. */
    Column.Kind kind();

    /** The value of a trimmed cell, as {@link Column} holds it; NaN if the cell is not of this type. */
    double parse(String cell);

    /** The exact integer in a cell whose value is past 2^53, if it is one. */
    default Optional<BigInteger> exact(String cell) {
        return Optional.empty();
    }

    /** The option that picks this type over its rivals, such as the other order of day and month. */
    default Optional<Offer> setting() {
        return Optional.empty();
    }

    /** States the setting in an account of the upload. */
    default Reading reading() {
        return Reading.NONE;
    }

    default boolean reads(String cell) {
        return Double.isFinite(parse(cell));
    }
}
