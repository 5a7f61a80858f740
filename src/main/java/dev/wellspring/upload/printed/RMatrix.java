package dev.wellspring.upload.printed;

import dev.wellspring.data.Dataset;
import dev.wellspring.upload.body.CellFaults;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import dev.wellspring.upload.table.Row;
import java.io.IOException;
import java.util.regex.Pattern;

/** A matrix as R prints it: a line of headings such as [,1], then rows that start like [1,]. */
public final class RMatrix implements UploadFormat {
    private static final Pattern ROW_LABEL = Pattern.compile("\\[\\d+,]");

    @Override
    public boolean recognises(Content content) {
        return Console.output(content, 10).stream().skip(1).limit(1).anyMatch(line -> line.startsWith("[1,]"));
    }

    @Override
    public Dataset read(Content content, ReadOptions options) throws IOException {
        ColumnBlocks matrix = new ColumnBlocks(content.budget());
        Row.Reader rows = Console.rows(content, options);
        for (Row row = rows.next(); row != null; row = rows.next()) {
            long line = row.line();
            if (ROW_LABEL.matcher(row.cell(0)).matches()) {
                matrix.addRow(row.cells().subList(1, row.cells().size()), line, cell -> CellFaults.printed(cell, line));
            } else if (row.cell(1).equals("reached")) {
                throw CellFaults.cutShort(line, "... reached max.print");
            } else {
                matrix.begin(row.cells());
            }
        }
        return matrix.read("r", options);
    }
}
