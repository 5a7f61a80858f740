package dev.wellspring.upload.printed;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.upload.body.CellFaults;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import dev.wellspring.upload.table.Row;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An array as MATLAB and Octave print it: perhaps its name, a common factor, and blocks headed "Columns 1 through 8". */
public final class Matlab implements UploadFormat {
    private static final Pattern NAME =
            Pattern.compile("[A-Za-z][\\w.]* =|\\d+[x\u00d7]\\d+ [\\w ]+ (?:vector|matrix|array)");
    private static final Pattern FACTOR = Pattern.compile("(\\d\\.\\d{1,20}e[+-]\\d{1,3}) +\\*");
    private static final Pattern COLUMNS = Pattern.compile("Columns? ([\\d,]{1,12})(?: (?:through|and) [\\d,]+)?:?");

    @Override
    public boolean recognises(Content content) {
        List<String> lines = Console.output(content, 10);
        return lines.size() > 1
                && (Stream.of(NAME, FACTOR)
                                .anyMatch(mark -> mark.matcher(lines.get(0)).matches())
                        || lines.get(0).matches("Columns 1 (?:through|and) \\d+:?"))
                && !lines.get(1).matches("[\\[({].*")
                && lines.stream()
                        .noneMatch(line ->
                                line.contains(",") && !COLUMNS.matcher(line).matches());
    }

    @Override
    public Dataset read(Content content, ReadOptions options) throws IOException {
        ColumnBlocks matrix = new ColumnBlocks(content.budget());
        Row.Reader rows = Console.rows(content, options);
        BigDecimal factor = BigDecimal.ONE;

        for (Row row = rows.next(); row != null; row = rows.next()) {
            String text = row.width() > 5 ? "" : String.join(" ", row.cells());
            long columns = matrix.columns();
            Matcher block = COLUMNS.matcher(text);
            Matcher common = FACTOR.matcher(text);
            if (block.matches()) {
                if (!block.group(1).replace(",", "").equals(Long.toString(columns + 1))) {
                    throw new BadInputException(
                            "body",
                            "line " + row.line() + " should start at column " + (columns + 1)
                                    + ", so part of it is missing.");
                }
                matrix.begin();
            } else if (columns == 0 && common.matches()) {
                factor = new BigDecimal(common.group(1));
            } else if (columns > 0 || !NAME.matcher(text).matches()) {
                add(matrix, row, factor);
            }
        }
        Dataset dataset = matrix.read("matlab", options);
        if (factor.compareTo(BigDecimal.ONE) != 0) {
            dataset.note(Reading.FACTOR, factor.doubleValue());
        }
        return dataset;
    }

    /** Multiplies in decimal, so that 0.6497 times 1000 is exactly 649.7, and is later seen to be rounded to tenths. */
    private static void add(ColumnBlocks matrix, Row row, BigDecimal factor) {
        matrix.addRow(row.cells(), row.line(), cell -> {
            double value = CellFaults.printed(cell, row.line());
            return Double.isFinite(value)
                    ? BigDecimal.valueOf(value).multiply(factor).doubleValue()
                    : value;
        });
    }
}
