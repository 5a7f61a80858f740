package dev.wellspring.stats.battery.auto;

import java.util.Optional;
import java.util.stream.IntStream;

/** Looks for a byte that is the same in every block of some length: padding, framing, or a buffer that was not filled. */
final class ConstantBytes {
    private static final int LONGEST_BLOCK = 4096;
    private static final int LEAST_BLOCKS = 8;

    private ConstantBytes() {}

    /** Empty also for blocks of a word's length, in which the tests of words name the stuck bits. */
    static Optional<Check> find(byte[] bytes, int length) {
        for (int block = 1; block <= Math.min(LONGEST_BLOCK, length / LEAST_BLOCKS); block++) {
            int size = block;
            int[] places = IntStream.range(0, size)
                    .filter(at -> isConstant(bytes, length, at, size))
                    .toArray();
            if (places.length == size || places.length > 0 && Long.BYTES % size == 0) {
                return Optional.empty();
            }
            if (places.length > 0) {
                int repeats = length / size - 1;
                return Optional.of(
                        Check.of(
                                "constant-bytes",
                                places.length,
                                (double) LONGEST_BLOCK * LONGEST_BLOCK * Math.pow(256, -repeats),
                                Check.Defect.SPOILT_FILE,
                                () -> "In every block of " + size + " bytes, byte " + (places[0] + 1) + " is "
                                        + Byte.toUnsignedInt(bytes[places[0]])
                                        + (places.length > 1
                                                ? ", and " + (places.length - 1) + " more never change"
                                                : "")
                                        + ". Padding or framing does this, and so does a buffer that is not filled to its end."));
            }
        }
        return Optional.empty();
    }

    private static boolean isConstant(byte[] bytes, int length, int first, int step) {
        int at = first + step;
        while (at < length && bytes[at] == bytes[first]) {
            at += step;
        }
        return at >= length;
    }
}
