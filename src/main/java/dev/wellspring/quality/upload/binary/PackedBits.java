package dev.wellspring.quality.upload.binary;

import dev.wellspring.spec.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An upload's bits, packed high bit first, whether they came as bytes or as the characters 0 and 1. */
public final class PackedBits {
    private final @Nullable InputStream bytes;
    private final @Nullable Reader characters;
    private long bits;
    private long line = 1;

    public PackedBits(InputStream bytes) {
        this.bytes = bytes;
        characters = null;
    }

    public PackedBits(Reader characters) {
        this.characters = characters;
        bytes = null;
    }

    public static boolean isSeparator(int c) {
        return Character.isWhitespace(c) || c == ',';
    }

    /** How many bits have been read. */
    public long bits() {
        return bits;
    }

    /** Fills the array unless the body ends first, and returns the number of whole bytes. */
    public int read(byte[] target) {
        try {
            long before = bits;
            if (bytes != null) {
                bits += (long) Byte.SIZE * bytes.readNBytes(target, 0, target.length);
            } else {
                pack(Objects.requireNonNull(characters), target);
            }
            return (int) ((bits - before) / Byte.SIZE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void pack(Reader text, byte[] target) throws IOException {
        Arrays.fill(target, (byte) 0);
        for (int at = 0; at < Byte.SIZE * target.length; ) {
            int c = text.read();
            if (c < 0) {
                return;
            }
            if (c == '0' || c == '1') {
                target[at / Byte.SIZE] |= (byte) ((c - '0') << 7 - at % Byte.SIZE);
                at++;
                bits++;
            } else if (!isSeparator(c)) {
                throw new BadInputException(
                        "body",
                        "line " + line + " has " + BadInputException.quote(Character.toString(c)) + " among its bits.");
            }
            line += c == '\n' ? 1 : 0;
        }
    }
}
