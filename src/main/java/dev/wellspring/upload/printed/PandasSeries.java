package dev.wellspring.upload.printed;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.data.Dataset;
import dev.wellspring.upload.body.CellFaults;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.MissingMarks;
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

    private static final String AS_COUNTS =
            "If it holds counts of its index, as from value_counts(), remove its last line and set column=1&weights=2.";

    @Override
    public boolean recognises(Content content) {
        return content.isShort() && FOOTER.matcher(content.start()).find();
    }

    @Override
    public Dataset read(Content content, ReadOptions options) throws IOException {
        Dataset dataset = new Dataset("pandas", content.budget());
        Row.Reader rows = Console.rows(content, options);
        boolean mayBeCounts = true;
        boolean numbersRows = true;
        for (Row row = rows.next(); row != null && !FOOTER_STARTS.contains(row.cell(0)); row = rows.next()) {
            String cell = row.cell(row.width() - 1);
            long index = dataset.values().size();
            // An index prints the names of its levels first.
            boolean names =
                    index == 0 && (row.width() == 1 || row.cells().stream().allMatch(PandasSeries::isName));
            if (!names) {
                dataset.add(CellFaults.printed(cell, row.line()), cell, row.line());
                mayBeCounts &= row.width() == 2 && Numerals.isDecimal(row.cell(0)) && Numerals.allDigits(cell);
                numbersRows &= row.cell(0).equals(Long.toString(index));
            }
        }
        if (mayBeCounts && options.select().weights() != null) {
            throw new BadInputException("weights", "needs a table, and this is one Series. " + AS_COUNTS);
        }
        if (mayBeCounts && !numbersRows) {
            dataset.warnings().add("The index of the Series was left out. " + AS_COUNTS);
        }
        return dataset;
    }

    private static boolean isName(String cell) {
        return Character.isLetter(cell.charAt(0))
                && !MissingMarks.isMissing(cell)
                && !Set.of("inf", "True", "False").contains(cell);
    }
}
