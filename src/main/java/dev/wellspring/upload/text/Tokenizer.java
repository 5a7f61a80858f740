package dev.wellspring.upload.text;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.NumberSyntax;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.table.CellSink;
import dev.wellspring.upload.table.PlainRow;
import dev.wellspring.upload.table.Row;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits UTF-8 text into rows of cells, with the quoting of RFC 4180. CSV libraries hold a whole line in memory and do not
 * split on runs of spaces, and a list of numbers may be one line of any length.
 */
public final class Tokenizer implements Row.Reader {
    private static final int LONGEST_CELL = 1 << 15;

    private final ByteWindow window;
    private final PlainLines plainLines;
    private final char delimiter;
    private final boolean loose;
    private byte[] cell = new byte[64];
    private int length;
    private int column;
    private String comment = "";
    private long commentLine;
    private long continuationLines;

    public Tokenizer(InputStream utf8, char delimiter, int skippedLines) throws IOException {
        this.delimiter = delimiter;
        window = new ByteWindow(utf8, skippedLines);
        plainLines = new PlainLines(window, (byte) delimiter);
        loose = delimiter == ReadOptions.SPACES || delimiter == ReadOptions.NONE;
    }

    /** The words of each line of a body. */
    public static Tokenizer ofWords(Content content, int skippedLines) throws IOException {
        return new Tokenizer(new TextBytes(content).all(), ReadOptions.SPACES, skippedLines);
    }

    @Override
    public @Nullable Row next() throws IOException {
        while (window.peek() >= 0) {
            Row row = readPart();
            if (!row.cells().isEmpty()) {
                commentLine = commentLine == row.line() - 1 || commentLine < 0 ? -1 : 0;
                return row;
            }
        }
        return null;
    }

    @Override
    public boolean nextPlain(PlainRow row) throws IOException {
        int first = window.peek();
        if (column > 0 || first == '#' || first == '`' || ByteWindow.isLineEnd(first)) {
            return false;
        }
        return loose
                ? plainLines.splitLoosely(delimiter == ReadOptions.SPACES, row)
                : first != ' ' && plainLines.split(row);
    }

    @Override
    public long continuationLines() {
        return continuationLines;
    }

    /** The comment on the line just above a row, without its #; empty if there has been none. */
    String commentAbove() {
        return commentLine < 0 ? comment : "";
    }

    private Row readPart() throws IOException {
        long startLine = window.line;
        int firstColumn = column;
        List<String> cells = new ArrayList<>();
        for (int bytes = 0; cells.size() < Row.MAX_COLUMNS && bytes < ByteWindow.LONGEST_LINE; bytes += length) {
            cells.add(readCell());
            column++;
            continuationLines = window.line - startLine;
            if (ByteWindow.isLineEnd(window.peek())) {
                window.endLine();
                column = 0;
                break;
            }
            window.at++;
        }
        Row row = Row.of(startLine, firstColumn, cells);
        return loose ? Row.of(startLine, firstColumn, row.cells()) : row;
    }

    /** Stops at the delimiter or at the end of the line. */
    private String readCell() throws IOException {
        length = 0;
        for (int c = window.peek(); (c == ' ' || c == '\t') && (c != delimiter || loose); c = window.peek()) {
            window.at++;
        }
        boolean quoted = window.peek() == '"';
        if (quoted) {
            readQuoted();
        }
        for (int c = window.peek();
                !ByteWindow.isLineEnd(c) && c != delimiter && !(c == '\t' && delimiter == ReadOptions.SPACES);
                c = window.peek()) {
            if (c == '#'
                    && loose
                    && length > 0
                    && (cell[length - 1] == ' ' || cell[length - 1] == '\t')
                    && cell[0] != '#') {
                window.skipToLineEnd();
            } else {
                append(window.bytes[window.at++]);
            }
        }
        String content = CellSink.text(cell, 0, length);
        if (!quoted && (column == 0 || loose) && isComment(content)) {
            skipComment();
            return "";
        }
        if (quoted && content.isEmpty() && column == 0 && ByteWindow.isLineEnd(window.peek())) {
            // This is how CSV writers tell a missing value in a single column from a blank line.
            return "\"\"";
        }
        // A list may have a comma after each number.
        return loose && (content.endsWith(",") || content.endsWith(";"))
                ? content.substring(0, content.length() - 1)
                : content;
    }

    /** Excel's #N/A is a cell, and so are # and #7 before a delimiter. Pasted text may bring its code fence. */
    private boolean isComment(String content) throws IOException {
        return content.startsWith("```")
                || content.startsWith("~~~")
                || content.startsWith("#")
                        && !NumberSyntax.isDamaged(content)
                        && (!Numerals.allDigits(content.substring(1))
                                || delimiter == ReadOptions.SPACES
                                || window.peek() != delimiter);
    }

    private void skipComment() throws IOException {
        while (!ByteWindow.isLineEnd(window.peek()) && length < LONGEST_CELL) {
            append(window.bytes[window.at++]);
        }
        window.skipToLineEnd();
        if (column == 0 && commentLine >= 0 && cell[0] == '#') {
            comment = CellSink.text(cell, 1, length);
            commentLine = window.line;
        }
    }

    private void readQuoted() throws IOException {
        long opened = window.line;
        for (window.at++; window.peek() >= 0 && length < LONGEST_CELL; ) {
            byte c = window.bytes[window.at++];
            if (c == '"') {
                if (window.peek() != '"') {
                    return;
                }
                window.at++;
            }
            window.line += c == '\n' ? 1 : 0;
            append(c);
        }
        throw new BadInputException(
                "body",
                "line " + opened + " opens a quote that is never closed, or not within " + LONGEST_CELL + " bytes.");
    }

    private void append(byte c) {
        if (length == cell.length) {
            if (length >= LONGEST_CELL) {
                throw new BadInputException(
                        "body",
                        "line " + window.line + " has a cell of more than the limit of " + LONGEST_CELL
                                + " bytes. Set delimiter; or if curl -d has joined the lines, use --data-binary.");
            }
            cell = Arrays.copyOf(cell, 2 * length);
        }
        cell[length++] = c;
    }
}
