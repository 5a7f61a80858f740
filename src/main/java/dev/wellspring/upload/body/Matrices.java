package dev.wellspring.upload.body;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;

/** Arrays of numbers whose columns have no headings. */
public final class Matrices {
    private Matrices() {}

    /** The column to read, from 0; or -1 for every cell, row by row. The choice is noted in the dataset. */
    public static int column(ReadOptions options, long columns, Dataset dataset) {
        String wanted = options.column() == null ? "*" : options.column();
        int position = Choices.position(wanted);
        if (!wanted.equals("*") && (position < 1 || position > columns)) {
            throw new BadInputException("column", "must be a position from 1 to " + columns + " here, as in column=1.");
        }
        if (columns > 1 || options.column() != null) {
            dataset.note(Reading.COLUMN, wanted);
        }
        dataset.setColumns(options.column() == null ? columns : 1);
        return position - 1;
    }
}
