package dev.wellspring.stats.battery.auto;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Looks for the marks that are left when bytes are written as if they were text. The generator may then be sound. */
final class TextModeDamage {
    private static final int MOST_BYTES = 1 << 20;
    /** The chance that random bytes are valid UTF-8 falls by more than this factor with each byte. */
    private static final double VALID_PER_BYTE = 0.6;

    private static final int LEAST_BYTES = 64;
    private static final int LEAST_LINE_ENDS = 4;

    private TextModeDamage() {}

    /** Empty unless there is such a mark, which chance all but never makes. */
    static Optional<Check> find(byte[] bytes, int length) {
        int count = Math.min(length, MOST_BYTES);
        long high = IntStream.range(0, count).filter(i -> bytes[i] < 0).count();
        if (count < LEAST_BYTES || high == 0) {
            return Optional.empty();
        }
        if (!StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes, 0, count), CharBuffer.allocate(count), false)
                .isError()) {
            return Optional.of(
                    Check.of(
                            "utf-8",
                            count,
                            Math.pow(VALID_PER_BYTE, count),
                            Check.Defect.SPOILT_FILE,
                            () ->
                                    "The file is valid UTF-8, which random bytes are not. Bytes above 127 were probably encoded as text: write them in binary mode."));
        }
        int[] lineFeeds =
                IntStream.range(1, count).filter(i -> bytes[i] == '\n').toArray();
        if (lineFeeds.length >= LEAST_LINE_ENDS && Arrays.stream(lineFeeds).allMatch(i -> bytes[i - 1] == '\r')) {
            return Optional.of(
                    Check.of(
                            "line-ends",
                            lineFeeds.length,
                            Math.pow(256, -lineFeeds.length),
                            Check.Defect.SPOILT_FILE,
                            () ->
                                    "Every byte 10 (LF) follows a byte 13 (CR). Line ends were added, or converted as text mode does on Windows: write the bytes alone, in binary mode."));
        }
        return Optional.empty();
    }
}
