package dev.wellspring.upload.printed;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.upload.body.Matrices;
import dev.wellspring.upload.body.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A matrix that was too wide for the screen, and was printed some columns at a time. */
final class ColumnBlocks {
    private record Block(long first, long width) {}

    private final Budget budget;
    private final NumberList cells;
    private final List<Block> blocks = new ArrayList<>();
    private final List<String> headings = new ArrayList<>();
    private boolean atStart = true;
    private long columns;

    ColumnBlocks(Budget budget) {
        this.budget = budget;
        cells = new NumberList(budget);
    }

    /** The next row begins further columns. */
    void begin() {
        atStart = true;
    }

    void begin(List<String> names) {
        budget.reserve(1024L * names.size());
        headings.addAll(names);
        begin();
    }

    long columns() {
        return columns;
    }

    void addRow(List<String> row, long line, ToDoubleFunction<String> value) {
        if (atStart) {
            budget.reserve(1024);
            blocks.add(new Block(cells.size(), row.size()));
            columns += row.size();
            atStart = false;
        }
        long width = blocks.get(blocks.size() - 1).width();
        if (row.size() != width || width == 0) {
            throw new BadInputException(
                    "body", "line " + line + " has " + row.size() + " values, where " + width + " were expected.");
        }
        row.forEach(cell -> cells.add(value.applyAsDouble(cell)));
    }

    /** Gives one column, or all of them row by row. */
    Dataset read(String format, ReadOptions options) {
        Dataset dataset = new Dataset(format, budget);
        int named = headings.indexOf(options.column());
        int column = Matrices.column(
                named < 0 ? options : options.withColumn(Integer.toString(named + 1)), columns(), dataset);
        long rows = blocks.isEmpty() ? 0 : rows(0);
        if (rows == 0 || IntStream.range(0, blocks.size()).anyMatch(block -> rows(block) != rows)) {
            throw new BadInputException(
                    "body",
                    "has no values, or blocks of columns with different numbers of rows, so part of it is missing.");
        }
        for (long row = 0; row < rows; row++) {
            long position = 0;
            for (Block block : blocks) {
                for (long i = 0; i < block.width(); i++, position++) {
                    if (column < 0 || position == column) {
                        dataset.add(cells.get(block.first() + row * block.width() + i));
                    }
                }
            }
        }
        return dataset;
    }

    private long rows(int block) {
        long end = block + 1 < blocks.size() ? blocks.get(block + 1).first() : cells.size();
        return (end - blocks.get(block).first()) / blocks.get(block).width();
    }
}
