package dev.wellspring.upload.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wellspring.core.input.Numerals;
import dev.wellspring.upload.body.Decoding;

/** Takes the cells of one column, in order. */
public interface CellSink {
    /** Takes a trimmed cell. */
    void accept(String cell, long line);

    /** Takes a cell in UTF-8, which is not yet trimmed. */
    default void accept(byte[] bytes, int from, int to, long line) {
        accept(text(bytes, from, to), line);
    }

    /** Takes a cell of a format that holds numbers, and no text. */
    default void accept(double value, long line) {
        accept(Double.isNaN(value) ? "NaN" : Numerals.show(value), line);
    }

    /** The row ended before this column. */
    default void absent(long line) {
        accept("", line);
    }

    default CellSink and(CellSink other) {
        return (cell, line) -> {
            accept(cell, line);
            other.accept(cell, line);
        };
    }

    static String text(byte[] bytes, int from, int to) {
        return Decoding.trim(new String(bytes, from, to - from, UTF_8));
    }
}
