package dev.wellspring.upload.text;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.body.Decoding;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.table.Layout;
import dev.wellspring.upload.table.Row;
import dev.wellspring.upload.table.RowTable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The first part of a text as one dialect splits it.
 *
 * @param digits how many of its digits then stand in cells that can be read
 * @param doubt where another dialect would do as well, and would give other values
 */
record Candidate(
        Dialect dialect,
        Layout layout,
        long digits,
        String comment,
        List<String> warnings,
        @Nullable UnsettledInputException doubt) {
    /** Empty if it gives no rows. */
    static Optional<Candidate> of(Dialect dialect, TextBytes text, int skip, ReadOptions options) throws IOException {
        Row.Reader reader = dialect.rows(text.sample(), skip);
        List<Row> rows = RowTable.sample(new Row.Reader() {
            private boolean hasRows;

            /** A fault further down is reported when the whole is read, if this dialect is chosen. */
            @Override
            public @Nullable Row next() throws IOException {
                try {
                    Row row = reader.next();
                    hasRows = true;
                    return row;
                } catch (BadInputException fault) {
                    if (hasRows) {
                        return null;
                    }
                    throw fault;
                }
            }
        });
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Layout layout = dialect instanceof LogFrame log
                ? Layout.ofData(rows, log.headings(), options.cells())
                : Layout.of(rows, options.cells(), options.header(), has(dialect, ReadOptions.SPACES));
        return Optional.of(new Candidate(
                dialect,
                layout,
                layout.digits(),
                reader instanceof Tokenizer tokenizer ? tokenizer.commentAbove() : "",
                List.of(),
                null));
    }

    boolean has(char delimiter) {
        return has(dialect, delimiter);
    }

    boolean isLoose() {
        return has(ReadOptions.SPACES) || has(ReadOptions.NONE) || dialect instanceof AlignedColumns;
    }

    Candidate inDoubt(@Nullable UnsettledInputException why) {
        return new Candidate(dialect, layout, digits, comment, warnings, why);
    }

    Candidate warning(String sentence) {
        return new Candidate(dialect, layout, digits, comment, List.of(sentence), doubt);
    }

    /** The words of the comment above the data, as NumPy's savetxt writes a header. */
    List<String> commentWords() {
        String between = dialect instanceof Dialect.Delimited delimited && !isLoose()
                ? Pattern.quote(String.valueOf(delimited.delimiter()))
                : "\\s+";
        return comment.isEmpty()
                ? List.of()
                : Pattern.compile(between)
                        .splitAsStream(comment)
                        .map(Decoding::trim)
                        .toList();
    }

    private static boolean has(Dialect dialect, char delimiter) {
        return dialect instanceof Dialect.Delimited delimited && delimited.delimiter() == delimiter;
    }
}
