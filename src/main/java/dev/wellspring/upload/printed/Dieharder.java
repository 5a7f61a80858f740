package dev.wellspring.upload.printed;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Dataset;
import dev.wellspring.upload.body.CellFaults;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import dev.wellspring.upload.table.Row;
import dev.wellspring.upload.text.Tokenizer;
import java.io.IOException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The text that dieharder reads and writes: comments, then type, count and numbit, then a value on each line. */
public final class Dieharder implements UploadFormat {
    private static final Pattern HEADER =
            Pattern.compile("(?m)^type:\\s*+([diuxXobf])\\s++count:\\s*+(\\d{1,18})\\s++numbit:\\s*+(\\d{1,2})");

    @Override
    public boolean recognises(Content content) {
        return HEADER.matcher(content.start()).find();
    }

    @Override
    public Dataset read(Content content, ReadOptions options) throws IOException {
        MatchResult header =
                HEADER.matcher(content.start()).results().findFirst().orElseThrow();
        char type = header.group(1).charAt(0);
        long count = Long.parseLong(header.group(2));
        int width = Integer.parseInt(header.group(3));
        if (width < 1 || width > Long.SIZE) {
            throw new BadInputException("body", "has numbit " + width + ", which is not from 1 to 64.");
        }
        Dataset dataset = new Dataset("dieharder", content.budget());
        dataset.setWidth(type == 'f' ? 0 : width);
        Tokenizer rows = Tokenizer.ofWords(content, (int)
                content.start().substring(0, header.end()).lines().count());
        for (Row row = rows.next(); row != null; row = rows.next()) {
            for (String cell : row.cells()) {
                if (type == 'f') {
                    dataset.add(CellFaults.printed(cell, row.line()), cell, row.line());
                } else {
                    dataset.addInteger(integer(cell, type, width, row.line()), true);
                }
            }
        }
        if (dataset.values().size() != count) {
            dataset.warnings()
                    .add("The header says count: " + count + ", but "
                            + dataset.values().size() + " values follow it.");
        }
        return dataset;
    }

    private static long integer(String cell, char type, int width, long line) {
        int radix = switch (type) {
            case 'x', 'X' -> 16;
            case 'o' -> 8;
            case 'b' -> 2;
            default -> 10;
        };
        try {
            // C's %d prints a word whose top bit is set as a negative number.
            boolean signed = cell.startsWith("-");
            long value = signed ? Long.parseLong(cell, radix) : Long.parseUnsignedLong(cell, radix);
            if (signed ? value >> (width - 1) == -1 : value >>> (width - 1) >>> 1 == 0) {
                return value & (-1L >>> (Long.SIZE - width));
            }
        } catch (NumberFormatException e) {
            throw CellFaults.notANumber(line, cell, "");
        }
        throw new BadInputException(
                "body",
                "line " + line + ": " + BadInputException.quote(cell) + " has more than the " + width
                        + " bits that numbit gives.");
    }
}
