package dev.wellspring.upload.printed;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Dataset;
import dev.wellspring.upload.body.CellFaults;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import dev.wellspring.upload.table.Row;
import java.io.IOException;
import java.util.regex.Pattern;

/** A vector as R prints it: each line starts with the position of its first value, as in [8]. */
public final class RVector implements UploadFormat {
    private static final Pattern FIRST = Pattern.compile("\\[1]\\s+\\S.*");

    @Override
    public boolean recognises(Content content) {
        return Console.output(content, 10).stream().limit(1).anyMatch(FIRST.asMatchPredicate());
    }

    @Override
    public Dataset read(Content content, ReadOptions options) throws IOException {
        Dataset dataset = new Dataset("r", content.budget());
        Row.Reader rows = Console.rows(content, options);
        long before = 0;
        for (Row row = rows.next(); row != null; row = rows.next()) {
            // A factor ends with its levels.
            if (row.cell(0).equals("Levels:")) {
                continue;
            }
            before = row.cell(0).equals("[1]") ? dataset.values().size() : before;
            String due = "[" + (dataset.values().size() - before + 1) + "]";
            if (row.firstColumn() == 0 && !row.cell(0).equals(due)) {
                throw row.cell(1).equals("reached")
                        ? CellFaults.cutShort(row.line(), "... reached max.print")
                        : new BadInputException(
                                "body",
                                "line " + row.line() + " starts with " + BadInputException.quote(row.cell(0))
                                        + " where R would print " + due + ", so part of it is missing.");
            }
            for (int i = Math.max(1, row.firstColumn()); i < row.width(); i++) {
                dataset.add(CellFaults.printed(row.cell(i), row.line()), row.cell(i), row.line());
            }
        }
        if (before > 0) {
            dataset.warnings().add("Several vectors were printed, and they were read as one.");
        }
        return dataset;
    }
}
