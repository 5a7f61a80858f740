package dev.wellspring.upload.table;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The trimmed cells of a line, without empty ones at its end. A very long line comes in parts, each from a later column. */
public record Row(long line, int firstColumn, List<String> cells) {
    /** Gives the rows that are not blank, and then null. */
    public interface Reader {
        @Nullable
        Row next() throws IOException;
    }

    public static Row of(long line, int firstColumn, List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return new Row(line, firstColumn, width == cells.size() ? cells : cells.subList(0, width));
    }

    public String cell(int column) {
        return column >= firstColumn && column < width() ? cells.get(column - firstColumn) : "";
    }

    public int width() {
        return firstColumn + cells.size();
    }
}
