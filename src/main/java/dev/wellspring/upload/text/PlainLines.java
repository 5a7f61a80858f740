package dev.wellspring.upload.text;

import dev.wellspring.upload.table.PlainRow;

/**
 * Splits an ordinary line without copying it. It gives up on anything unusual, and on a line that runs past the window, and
 * the tokenizer then reads that line from its start.
 */
final class PlainLines {
    private final ByteWindow window;
    private final byte delimiter;
    private final MarkIndex index;

    PlainLines(ByteWindow window, byte delimiter) {
        this.window = window;
        this.delimiter = delimiter;
        index = new MarkIndex(window, delimiter);
    }

    /** For cells between delimiters. A cell may be in quotes, if it holds no quote and no line end. */
    boolean split(PlainRow row) {
        byte[] bytes = window.bytes;
        // A line feed may follow the last byte's carriage return, so no line ends there.
        int limit = window.end - 1;
        int cell = window.at;
        int quotes = 0;
        row.begin(bytes, window.line);
        for (int block = cell; block < limit; block += Long.SIZE) {
            for (long marks = index.from(block); marks != 0; marks &= marks - 1) {
                int at = block + Long.numberOfTrailingZeros(marks);
                if (at >= limit) {
                    return false;
                }
                byte mark = bytes[at];
                if (mark == delimiter && quotes != 1) {
                    if (!add(row, cell, at, quotes)) {
                        return false;
                    }
                    cell = at + 1;
                    quotes = 0;
                } else if (mark == '\n' || mark == '\r') {
                    // A last cell of "" may stand for a missing value, which the tokenizer decides.
                    return (quotes == 0 || at > cell + 2) && add(row, cell, at, quotes) && endAt(at);
                } else if (mark == '"') {
                    quotes++;
                } else if (mark < ' ' && quotes != 1) {
                    return false;
                }
            }
        }
        return false;
    }

    /** False unless the cell has no quotes, or only one at each end. */
    private boolean add(PlainRow row, int from, int to, int quotes) {
        return quotes == 0
                ? row.add(from, to)
                : quotes == 2 && window.bytes[from] == '"' && window.bytes[to - 1] == '"' && row.add(from + 1, to - 1);
    }

    /** For cells between runs of spaces, or for one cell on each line. */
    boolean splitLoosely(boolean atSpaces, PlainRow row) {
        byte[] bytes = window.bytes;
        row.begin(bytes, window.line);
        for (int at = window.at; ; ) {
            while (at < window.end && (bytes[at] == ' ' || bytes[at] == '\t')) {
                at++;
            }
            int from = at;
            while (at < window.end && bytes[at] > '#') {
                at++;
            }
            if (at >= window.end - 1
                    || at > from
                            && (bytes[at - 1] == ','
                                    || bytes[at - 1] == ';'
                                    || bytes[from] == '`'
                                    || !row.add(from, at))) {
                return false;
            }
            if (bytes[at] == '\n' || bytes[at] == '\r') {
                return at > from && endAt(at);
            }
            if (!atSpaces || bytes[at] != ' ' && bytes[at] != '\t') {
                return false;
            }
        }
    }

    private boolean endAt(int at) {
        window.at = at + (window.bytes[at] == '\r' && window.bytes[at + 1] == '\n' ? 2 : 1);
        window.line++;
        return true;
    }
}
