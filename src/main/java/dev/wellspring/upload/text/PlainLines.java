package dev.wellspring.upload.text;

import dev.wellspring.upload.table.PlainRow;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Splits an ordinary line without copying it. It gives up on anything unusual, and on a line that runs past the window, and
 * the tokenizer then reads that line from its start.
 */
final class PlainLines {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final long LOW_BITS = 0x7F * ONES;

    private PlainLines() {}

    /** Looks at eight bytes at a time for delimiters, quotes and line ends: Warren, Hacker's Delight, section 6-1. */
    static boolean split(ByteWindow window, byte delimiter, PlainRow row) {
        byte[] bytes = window.bytes;
        int cell = window.at;
        int closed = -1;
        row.begin(bytes, window.line);
        for (int word = cell; word < window.end; word += Long.BYTES) {
            long eight = (long) WORDS.get(bytes, word);
            long marks = zeros(eight ^ delimiter * ONES);
            long others = (zeros(eight ^ '"' * ONES) | zeros(eight & 0xF0 * ONES)) & ~marks;
            if (others == 0 && closed < 0) {
                // Most words have nothing but text and delimiters. One past the window's end is never used, since no
                // line ends there.
                for (; marks != 0; marks &= marks - 1) {
                    int at = word + (Long.numberOfTrailingZeros(marks) >>> 3);
                    if (!row.add(cell, at)) {
                        return false;
                    }
                    cell = at + 1;
                }
                continue;
            }
            marks |= others;
            for (; marks != 0; marks &= marks - 1) {
                int at = word + (Long.numberOfTrailingZeros(marks) >>> 3);
                if (at >= window.end - 1) {
                    return false;
                }
                byte mark = bytes[at];
                if (mark == '"') {
                    closed = at == cell ? closingQuote(bytes, at + 1, window.end) : -1;
                    if (closed < 0) {
                        return false;
                    }
                    word = closed + 1 - Long.BYTES;
                    break;
                }
                boolean last = mark == '\n' || mark == '\r';
                if (!last && mark != delimiter
                        || !(closed < 0
                                ? row.add(cell, at)
                                : closed == at - 1
                                        && closed > cell + 1 - (last ? 0 : 1)
                                        && row.add(cell + 1, closed))) {
                    return false;
                }
                if (last) {
                    return endAt(window, at);
                }
                cell = at + 1;
                closed = -1;
            }
        }
        return false;
    }

    /** For cells between runs of spaces, or for one cell on each line. */
    static boolean splitLoosely(ByteWindow window, boolean atSpaces, PlainRow row) {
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
                return at > from && endAt(window, at);
            }
            if (!atSpaces || bytes[at] != ' ' && bytes[at] != '\t') {
                return false;
            }
        }
    }

    /** Sets the high bit of each byte that is 0. */
    private static long zeros(long word) {
        return ~((word & LOW_BITS) + LOW_BITS | word | LOW_BITS);
    }

    private static int closingQuote(byte[] bytes, int from, int end) {
        for (int at = from; at < end && bytes[at] != '\n' && bytes[at] != '\r'; at++) {
            if (bytes[at] == '"') {
                return at;
            }
        }
        return -1;
    }

    private static boolean endAt(ByteWindow window, int at) {
        window.at = at + (window.bytes[at] == '\r' && window.bytes[at + 1] == '\n' ? 2 : 1);
        window.line++;
        return true;
    }
}
