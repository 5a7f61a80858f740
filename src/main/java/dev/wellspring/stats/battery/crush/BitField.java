package dev.wellspring.stats.battery.crush;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;

/**
 * What a test reads of each word: floor(d u), where u is the fraction that is left once r leading bits are dropped.
 *
 * @param d up to 2^32, whose values are unsigned
 */
record BitField(int r, long d) {
    static final double UNIT = 0x1p-32;

    BitField {
        if (d > 1L << (Integer.SIZE - r)) {
            throw new BadInputException(
                    "r",
                    "leaves " + (Integer.SIZE - r) + " bits of each word, which is too few for the other parameters.");
        }
    }

    /** The fraction itself, in units of 2^-32. */
    static BitField fraction(Arguments arguments) {
        return new BitField(arguments.integer("r"), 0);
    }

    static BitField digits(Arguments arguments) {
        return new BitField(arguments.integer("r"), arguments.whole("d"));
    }

    static BitField bits(Arguments arguments) {
        return new BitField(arguments.integer("r"), 1L << arguments.integer("s"));
    }

    /** For a field of bits. */
    int s() {
        return Long.numberOfTrailingZeros(d);
    }

    /** In loops that C2 vectorises. */
    void apply(int[] words, int count) {
        int left = r;
        if (Long.bitCount(d) > 1) {
            for (int i = 0; i < count; i++) {
                words[i] = (int) ((Integer.toUnsignedLong(words[i] << left) * d) >>> Integer.SIZE);
            }
            return;
        }
        int right = d == 0 ? 0 : Integer.SIZE - s();
        for (int i = 0; i < count; i++) {
            words[i] = (words[i] << left) >>> right;
        }
    }

    static double uniform(int fraction) {
        return (double) Integer.toUnsignedLong(fraction) * UNIT;
    }

    /** 1 if a is below b, unsigned, and otherwise 0, in a form that C2 vectorises. Warren, Hacker's Delight, 2-12. */
    static int below(int a, int b) {
        return ((~a & b) | (~(a ^ b) & (a - b))) >>> 31;
    }
}
