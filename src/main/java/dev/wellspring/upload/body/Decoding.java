package dev.wellspring.upload.body;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The character encoding of an upload. Digits are the same in every legacy code page, so a wrong guess among those can
 * garble a heading but never a value.
 */
public record Decoding(Charset charset, int markLength) {
    private static final List<Charset> MARKED =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);
    /** How much of a body is looked at to tell what it is. */
    public static final int HEAD = 1 << 16;

    private static final char END_OF_FILE = 0x1A;

    public static Decoding of(byte[] head, @Nullable Charset given) {
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
                return new Decoding(charset, mark.length);
            }
        }
        if (given != null) {
            return new Decoding(given, 0);
        }
        // Without a mark, UTF-16 shows in the zero half of each digit.
        for (int half = 0; half < 2; half++) {
            int first = half;
            if (IntStream.range(0, head.length / 2)
                            .filter(i -> head[2 * i + first] == 0)
                            .count()
                    > head.length / 4) {
                return new Decoding(half == 0 ? UTF_16BE : UTF_16LE, 0);
            }
        }
        boolean utf8 = !UTF_8.newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), head.length < HEAD)
                .isError();
        return new Decoding(utf8 ? UTF_8 : Charset.forName("windows-1252"), 0);
    }

    /** Random bytes that begin like UTF-16 have few control characters, but many of private use. */
    public static boolean isBinary(String text) {
        // A terminal's colour codes are control characters, but stand in text.
        return text.replace("\u001b[", "")
                        .chars()
                        .filter(c -> c < ' '
                                ? !Character.isWhitespace(c) && c != END_OF_FILE
                                : Character.getType(c) == Character.PRIVATE_USE)
                        .count()
                > text.length() / 100;
    }

    /** Spaces of every width, a second byte-order mark from joined files, and the end-of-file mark of DOS. */
    public static boolean isBlank(char c) {
        return c <= ' '
                ? Character.isWhitespace(c) || c == END_OF_FILE
                : c >= 0xA0 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
    }

    public static String trim(CharSequence text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.subSequence(from, to).toString();
    }

    public String decode(byte[] head) {
        return new String(head, markLength, head.length - markLength, charset);
    }
}
