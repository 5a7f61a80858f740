package dev.wellspring.upload.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wellspring.upload.body.Content;
import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.input.ReaderInputStream;

/** A body's text as UTF-8, without a terminal's colour codes, and with the lines of drawn boxes as | and -. */
final class TextBytes {
    private static final Pattern UNUSUAL = Pattern.compile("[\\x1b\\u0085\\u2028\\u2500-\\u257f]");
    private static final int SAMPLE = 1 << 18;

    /** For tables whose lines are so long that the usual sample has too few of them. */
    private static final int WIDE_SAMPLE = 1 << 22;

    private static final int LEAST_LINES = 10;

    private final Content content;
    private final boolean isPlain;
    private final byte[] sample;

    TextBytes(Content content) throws IOException {
        this.content = content;
        isPlain = content.charset().equals(UTF_8)
                && !UNUSUAL.matcher(content.start()).find();
        int length = content.isShort() || content.firstLines(LEAST_LINES).size() == LEAST_LINES ? SAMPLE : WIDE_SAMPLE;
        byte[] prefix = content.prefix(length);
        byte[] text = converted(new ByteArrayInputStream(prefix)).readAllBytes();
        int end = text.length;
        while (prefix.length == length && end > text.length / 2 && text[end - 1] != '\n' && text[end - 1] != '\r') {
            end--;
        }
        sample = end > text.length / 2 ? Arrays.copyOf(text, end) : text;
    }

    /** The first part, in whole lines where it has any. */
    InputStream sample() {
        return new ByteArrayInputStream(sample);
    }

    boolean sampleHas(char ascii) {
        return IntStream.range(0, sample.length).anyMatch(i -> sample[i] == ascii);
    }

    InputStream all() throws IOException {
        return converted(content.bytes());
    }

    private InputStream converted(InputStream bytes) throws IOException {
        bytes.skipNBytes(content.markLength());
        return isPlain
                ? bytes
                : ReaderInputStream.builder()
                        .setReader(new Plain(new InputStreamReader(bytes, content.charset())))
                        .setCharsetEncoder(UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE))
                        .get();
    }

    private static final class Plain extends FilterReader {
        private boolean inEscape;

        Plain(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int from, int length) throws IOException {
            int kept = 0;
            while (kept == 0 && length > 0) {
                int count = in.read(buffer, from, length);
                if (count < 0) {
                    return -1;
                }
                for (int i = from; i < from + count; i++) {
                    char c = buffer[i];
                    if (c == 0x1b || inEscape && c >= ' ') {
                        // A colour code ends with a letter.
                        inEscape = !Character.isLetter(c);
                    } else {
                        inEscape = false;
                        buffer[from + kept++] = plain(c);
                    }
                }
            }
            return kept;
        }

        private static char plain(char c) {
            if (c >= 0x2500 && c <= 0x257f) {
                return "\u2502\u2503\u2506\u250a\u2551".indexOf(c) >= 0 ? '|' : '-';
            }
            return c == 0x85 || c == 0x2028 ? '\n' : c;
        }
    }
}
