package dev.wellspring.upload.table;

import dev.wellspring.core.input.Numerals;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.upload.body.CellOptions;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** An array or a printed matrix as a table, so that the same choices and options hold for it. */
public final class MatrixTable implements RawTable {
    private final Dataset cells;
    private final int width;
    private final Outline outline;

    /** {@code cells} has the whole array, row by row. */
    public MatrixTable(Dataset cells) {
        this.cells = cells;
        NumberList values = cells.values();
        width = cells.columns() < values.size()
                        && cells.columns() <= Row.MAX_COLUMNS
                        && values.size() % cells.columns() == 0
                ? (int) cells.columns()
                : 1;
        long rows = Math.min(
                values.size() / width, Math.max(8, Math.min(Outline.SAMPLE_ROWS, 20 * Outline.SAMPLE_ROWS / width)));
        outline = new Outline(
                cells.reading(),
                IntStream.range(0, width)
                        .mapToObj(column -> new Outline.RawColumn(
                                "",
                                LongStream.range(0, rows)
                                        .mapToObj(row -> text(row * width + column))
                                        .toList()))
                        .toList(),
                Outline.Shape.GRID,
                CellOptions.NONE.withDecimal('.'),
                cells.warnings(),
                null);
    }

    @Override
    public Outline outline() {
        return outline;
    }

    @Override
    public long scan(@Nullable CellSink[] sinks, @Nullable CellSink beyond, List<String> warnings) {
        NumberList values = cells.values();
        for (long i = 0; i < values.size(); i++) {
            CellSink sink = sinks[(int) (i % width)];
            if (sink != null && Math.abs(values.get(i)) >= 0x1p53) {
                sink.accept(text(i), i / width + 1);
            } else if (sink != null) {
                sink.accept(values.get(i), i / width + 1);
            }
        }
        return values.size() / width;
    }

    private String text(long index) {
        double value = cells.values().get(index);
        if (Math.abs(value) < 0x1p53 || !(value >= -0x1p63 && value <= 0x1p64)) {
            return Double.isNaN(value) ? "NaN" : Numerals.show(value);
        }
        return value < 0 ? Long.toString(cells.integer(index)) : Long.toUnsignedString(cells.integer(index));
    }
}
