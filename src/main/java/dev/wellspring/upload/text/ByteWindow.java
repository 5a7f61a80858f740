package dev.wellspring.upload.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.CurrentBudget;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A window on a stream of bytes, with the number of the line that it has reached. */
final class ByteWindow {
    /** The limit on a line that has to be held whole, as a log's has. */
    static final int LONGEST_LINE = 1 << 20;

    static final int SIZE = 1 << 17;

    /** Readers of eight bytes at a time may run this far past the end. */
    final byte[] bytes = new byte[SIZE + Long.BYTES];

    int at;
    int end;
    long line = 1;

    /** How often the window has moved on. */
    long fills;

    private final InputStream in;

    ByteWindow(InputStream in, int skippedLines) throws IOException {
        this.in = in;
        while (line <= skippedLines && peek() >= 0) {
            skipToLineEnd();
            endLine();
        }
    }

    static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r' || c < 0;
    }

    /** The next byte, or -1 at the end. */
    int peek() throws IOException {
        if (at == end) {
            CurrentBudget.get().check();
            at = 0;
            end = in.readNBytes(bytes, 0, SIZE);
            fills++;
        }
        return at < end ? bytes[at] & 0xFF : -1;
    }

    void skipToLineEnd() throws IOException {
        while (!isLineEnd(peek())) {
            at++;
        }
    }

    void endLine() throws IOException {
        if (peek() >= 0 && bytes[at++] == '\r' && peek() == '\n') {
            at++;
        }
        line++;
    }

    /** The rest of the line as it stands; null at the end. */
    @Nullable
    String readLine() throws IOException {
        if (peek() < 0) {
            return null;
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream(64);
        while (!isLineEnd(peek())) {
            int from = at;
            while (at < end && bytes[at] != '\n' && bytes[at] != '\r') {
                at++;
            }
            text.write(bytes, from, at - from);
            if (text.size() > LONGEST_LINE) {
                throw new BadInputException(
                        "body", "line " + line + " is longer than the limit of " + LONGEST_LINE + " bytes.");
            }
        }
        endLine();
        return text.toString(UTF_8);
    }
}
