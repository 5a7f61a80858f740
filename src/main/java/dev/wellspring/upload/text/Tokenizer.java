package dev.wellspring.upload.text;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.upload.body.Decoding;
import dev.wellspring.upload.body.NumberSyntax;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.table.Row;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into rows of cells, with the quoting of RFC 4180. CSV libraries hold a whole line in memory and do not
 * split on runs of spaces, and a list of numbers may be one line of any length.
 */
public final class Tokenizer implements Row.Reader {
    private static final int LONGEST_CELL = 1 << 15;
    private static final int CELLS_PER_PART = 1 << 14;
    private static final int CHARACTERS_PER_PART = 1 << 18;

    private final Reader text;
    private final char delimiter;
    private final char[] buffer = new char[1 << 13];
    private final StringBuilder cell = new StringBuilder();
    private int at;
    private int end;
    private long line = 1;
    private int column;

    public Tokenizer(Reader text, char delimiter, int skippedLines) throws IOException {
        this.text = text;
        this.delimiter = delimiter;
        while (line <= skippedLines && peek() >= 0) {
            skipToLineEnd();
            endLine();
        }
    }

    @Override
    public @Nullable Row next() throws IOException {
        while (peek() >= 0) {
            Row row = readPart();
            if (!row.cells().isEmpty()) {
                return row;
            }
        }
        return null;
    }

    private Row readPart() throws IOException {
        long startLine = line;
        int firstColumn = column;
        List<String> cells = new ArrayList<>();
        for (int characters = 0;
                cells.size() < CELLS_PER_PART && characters < CHARACTERS_PER_PART;
                characters += cell.length()) {
            cells.add(readCell());
            column++;
            if (isLineEnd(peek())) {
                endLine();
                break;
            }
            at++;
        }
        return Row.of(startLine, firstColumn, cells);
    }

    /** Stops at the delimiter or at the end of the line. */
    private String readCell() throws IOException {
        cell.setLength(0);
        for (int c = peek();
                !isLineEnd(c) && Decoding.isBlank((char) c) && (c != delimiter || c == ReadOptions.SPACES);
                c = peek()) {
            at++;
        }
        boolean quoted = peek() == '"';
        if (quoted) {
            readQuoted();
        }
        boolean loose = delimiter == ReadOptions.SPACES || delimiter == ReadOptions.NONE;
        for (int c = peek();
                !isLineEnd(c) && c != delimiter && !(c == '\t' && delimiter == ReadOptions.SPACES);
                c = peek()) {
            if (c == '#' && loose && !cell.isEmpty() && Decoding.isBlank(cell.charAt(cell.length() - 1))) {
                skipToLineEnd();
            } else {
                append(buffer[at++]);
            }
        }
        String content = Decoding.trim(cell);
        if (!quoted && (column == 0 || loose) && isComment(content)) {
            skipToLineEnd();
            return "";
        }
        if (quoted && content.isEmpty() && column == 0 && isLineEnd(peek())) {
            // This is how CSV writers tell a missing value in a single column from a blank line.
            return "\"\"";
        }
        // A list with a comma after each number.
        return loose && (content.endsWith(",") || content.endsWith(";"))
                ? content.substring(0, content.length() - 1)
                : content;
    }

    /** Excel's #N/A is a cell, and so are # and #7 before a delimiter. Pasted text may bring its code fence. */
    private boolean isComment(String content) throws IOException {
        return content.startsWith("```")
                || content.startsWith("#")
                        && !NumberSyntax.isDamaged(content)
                        && (!Numerals.allDigits(content.substring(1))
                                || delimiter == ReadOptions.SPACES
                                || peek() != delimiter);
    }

    private void readQuoted() throws IOException {
        long opened = line;
        for (at++; peek() >= 0 && cell.length() < LONGEST_CELL; ) {
            char c = buffer[at++];
            if (c == '"') {
                if (peek() != '"') {
                    return;
                }
                at++;
            }
            line += c == '\n' ? 1 : 0;
            cell.append(c);
        }
        throw new BadInputException("body", "line " + opened + " opens a quote that is never closed.");
    }

    private void append(char c) {
        if (cell.length() >= LONGEST_CELL) {
            throw new BadInputException(
                    "body",
                    "line " + line + " has a cell of more than " + LONGEST_CELL
                            + " characters. Set delimiter; or if curl -d has joined the lines, use --data-binary.");
        }
        cell.append(c);
    }

    private void skipToLineEnd() throws IOException {
        while (!isLineEnd(peek())) {
            at++;
        }
    }

    private void endLine() throws IOException {
        if (peek() >= 0 && buffer[at++] == '\r' && peek() == '\n') {
            at++;
        }
        line++;
        column = 0;
    }

    private static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r' || c < 0 || c == 0x85 || c == 0x2028;
    }

    private int peek() throws IOException {
        if (at == end) {
            at = 0;
            end = Math.max(0, text.read(buffer));
        }
        return at < end ? buffer[at] : -1;
    }
}
