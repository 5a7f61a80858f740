package dev.wellspring.upload.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * One bit for each byte of a window, set where the byte is a mark: the delimiter, or a character up to the double quote, which takes
 * in line ends. Finding them all first leaves no branch that depends on a cell's length: Langdale and Lemire, "Parsing gigabytes of
 * JSON per second" (2019).
 */
final class MarkIndex {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final long LOW_BITS = 0x7F * ONES;

    /** A product with this has the high bits of the other factor's eight bytes in its top byte. */
    private static final long GATHER = 0x0002_0408_1020_4081L;

    private final ByteWindow window;
    private final long delimiters;
    private final byte[] bits = new byte[ByteWindow.SIZE / Byte.SIZE + 2 * Long.BYTES];
    private long indexedFill;

    MarkIndex(ByteWindow window, byte delimiter) {
        this.window = window;
        delimiters = delimiter * ONES;
    }

    /** The marks of the 64 bytes from this place on. Bits beyond the window's end mean nothing. */
    long from(int at) {
        if (indexedFill != window.fills) {
            index();
        }
        int first = at >>> 3;
        int shift = at & 7;
        return (long) WORDS.get(bits, first) >>> shift | (long) bits[first + Long.BYTES] << 1 << (63 - shift);
    }

    /** Tests eight bytes at a time, by carries into their high bits: Warren, Hacker's Delight, section 6-1. */
    private void index() {
        byte[] bytes = window.bytes;
        int words = (window.end + Long.BYTES - 1) / Long.BYTES;
        for (int i = 0; i < words; i++) {
            long eight = (long) WORDS.get(bytes, i * Long.BYTES);
            long ascii = eight & LOW_BITS;
            long notDelimiter = (ascii ^ delimiters) + LOW_BITS;
            long aboveQuote = ascii + (0x7F - '"') * ONES;
            long marks = ~(notDelimiter & aboveQuote | eight | LOW_BITS);
            bits[i] = (byte) (marks * GATHER >>> 56);
        }
        indexedFill = window.fills;
    }
}
