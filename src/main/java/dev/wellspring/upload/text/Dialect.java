package dev.wellspring.upload.text;

import dev.wellspring.data.Reading;
import dev.wellspring.upload.body.Decoding;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.table.Row;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** One way to split text into rows of cells. */
interface Dialect {
    Row.Reader rows(InputStream utf8, int skip) throws IOException;

    Reading reading();

    /**
     * Cells between a character, or between runs of spaces.
     *
     * @param bordered each line starts with the character too, as in Markdown
     */
    record Delimited(char delimiter, boolean bordered) implements Dialect {
        @Override
        public Row.Reader rows(InputStream utf8, int skip) throws IOException {
            Tokenizer rows = new Tokenizer(utf8, delimiter, skip);
            return !bordered
                    ? rows
                    : () -> {
                        Row row = rows.next();
                        return row == null || !row.cell(0).isEmpty()
                                ? row
                                : new Row(
                                        row.line(),
                                        0,
                                        row.cells().subList(1, row.cells().size()),
                                        row.split() - 1);
                    };
        }

        @Override
        public Reading reading() {
            return Reading.NONE.with(Reading.DELIMITER, ReadOptions.name(delimiter));
        }
    }

    /** Each line is one cell as it stands, since a password may have quotes, commas or a #. */
    record WholeLines() implements Dialect {
        @Override
        public Row.Reader rows(InputStream utf8, int skip) throws IOException {
            ByteWindow window = new ByteWindow(utf8, skip);
            return () -> {
                Line line = Line.next(window);
                return line == null ? null : Row.of(line.number(), 0, List.of(Decoding.trim(line.text())));
            };
        }

        @Override
        public Reading reading() {
            return Reading.NONE.with(Reading.DELIMITER, "none");
        }
    }
}
