package dev.wellspring.stats.battery.doubling;

import java.util.function.Function;

/**
 * A few fair bits from each value or block of the stream.
 *
 * @param description as the subject of a sentence, in the plural
 */
record Symbols(String id, String description, int bits, Function<Stretch, Sequence> reader) {
    record Sequence(int[] values, int length) {}

    static Symbols lowBits(Lane lane, int bits) {
        return field(lane, 0, bits, "low");
    }

    static Symbols highBits(Lane lane, int bits) {
        return field(lane, lane.bits - bits, bits, "high");
    }

    private static Symbols field(Lane lane, int shift, int bits, String end) {
        return new Symbols(
                lane.id + "," + end + "-" + bits,
                "the " + end + "est " + (bits == 1 ? "bits" : bits + " bits") + " of " + lane.description,
                bits,
                stretch -> {
                    int n = stretch.size(lane);
                    int[] values = stretch.values(lane, n);
                    for (int i = 0; i < n; i++) {
                        values[i] = values[i] >>> shift & ((1 << bits) - 1);
                    }
                    return new Sequence(values, n);
                });
    }

    /** Whether each value has more ones than zeros. A tie goes by the top bit, which keeps the symbol exactly fair. */
    static Symbols weights(Lane lane) {
        return new Symbols(lane.id + ",weights", "the Hamming weights of " + lane.description, 1, stretch -> {
            int n = stretch.size(lane);
            int[] values = stretch.values(lane, n);
            for (int i = 0; i < n; i++) {
                values[i] = (lane.bits - 2 * Integer.bitCount(values[i]) - (values[i] >>> (lane.bits - 1))) >>> 31;
            }
            return new Sequence(values, n);
        });
    }

    /** The same for blocks of so many 64-bit words. */
    static Symbols blockWeights(int words) {
        return new Symbols(
                words * Long.SIZE + ",weights",
                "the Hamming weights of blocks of " + words * Long.SIZE + " bits",
                1,
                stretch -> {
                    int[] values = stretch.spare();
                    int n = stretch.length / words;
                    for (int block = 0; block < n; block++) {
                        int weight = 0;
                        for (int i = block * words; i < (block + 1) * words; i++) {
                            weight += Long.bitCount(stretch.words[i]);
                        }
                        values[block] =
                                (words * Long.SIZE - 2 * weight - (int) (stretch.words[block * words] >>> 63)) >>> 31;
                    }
                    return new Sequence(values, n);
                });
    }
}
