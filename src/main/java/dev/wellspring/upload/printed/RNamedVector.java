package dev.wellspring.upload.printed;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.data.Dataset;
import dev.wellspring.upload.body.CellFaults;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.NumberSyntax;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import dev.wellspring.upload.table.Row;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** A vector with names as R prints it: a line of names, then a line of values, and so on. */
public final class RNamedVector implements UploadFormat {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** Names are words, or count up as years and the positions of residuals do. A name may be several words. */
    @Override
    public boolean recognises(Content content) {
        List<List<String>> lines = Console.output(content, 12).stream()
                .map(line -> SPACES.splitAsStream(line).toList())
                .toList();
        if (lines.size() < 4 || lines.get(1).size() < 2 || lines.get(0).equals(lines.get(2))) {
            return false;
        }
        String first = lines.get(0).get(0);
        int position = first.length() < 9 && Numerals.allDigits(first) ? Integer.parseInt(first) - 1 : 0;
        for (int i = 0; i + 1 < lines.size(); i += 2) {
            for (String name : lines.get(i)) {
                if (!name.equals(Integer.toString(++position)) && NumberSyntax.EITHER.isNumberLike(name)) {
                    return false;
                }
            }
            if (lines.get(i).size() < lines.get(i + 1).size()
                    || !lines.get(i + 1).stream().allMatch(Numerals::isDecimal)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Dataset read(Content content, ReadOptions options) throws IOException {
        Dataset dataset = new Dataset("r", content.budget());
        Row.Reader rows = Console.rows(content, options);
        for (Row names = rows.next(); names != null; names = rows.next()) {
            Row row = rows.next();
            if (row == null || row.width() > names.width()) {
                throw new BadInputException(
                        "body", "line " + names.line() + " has names with no line of as many values under them.");
            }
            row.cells().forEach(cell -> dataset.add(CellFaults.printed(cell, row.line()), cell, row.line()));
        }
        return dataset;
    }
}
