package dev.wellspring.data;

import dev.wellspring.core.input.BadInputException;

/** Where a cell stands in its file, and its text, for a message. */
public record CellPlace(long line, String text) {
    @Override
    public String toString() {
        return "line " + line + ": " + BadInputException.quote(text);
    }
}
