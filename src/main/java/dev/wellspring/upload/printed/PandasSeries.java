package dev.wellspring.upload.printed;

import dev.wellspring.data.Dataset;
import dev.wellspring.upload.body.CellFaults;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import dev.wellspring.upload.table.Row;
import java.io.IOException;
import java.util.Set;
import java.util.regex.Pattern;

/** A Series as pandas prints it: a label and a value on each line, then its name and type. */
public final class PandasSeries implements UploadFormat {
    private static final Pattern FOOTER = Pattern.compile("(?m)^(?:(?:Freq|Name): [^\\n]{0,200}, )?dtype: \\w+\\s*\\z");
    private static final Set<String> FOOTER_STARTS = Set.of("Freq:", "Name:", "dtype:");

    @Override
    public boolean recognises(Content content) {
        return content.isShort() && FOOTER.matcher(content.start()).find();
    }

    @Override
    public Dataset read(Content content, ReadOptions options) throws IOException {
        Dataset dataset = new Dataset("pandas", content.budget());
        Row.Reader rows = Console.rows(content, options);
        for (Row row = rows.next(); row != null && !FOOTER_STARTS.contains(row.cell(0)); row = rows.next()) {
            // An index that has a name prints it first, alone.
            if (row.width() > 1 || dataset.values().size() > 0) {
                String cell = row.cell(row.width() - 1);
                dataset.add(CellFaults.printed(cell, row.line()), cell, row.line());
            }
        }
        return dataset;
    }
}
