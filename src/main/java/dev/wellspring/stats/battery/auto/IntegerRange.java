package dev.wellspring.stats.battery.auto;

import dev.wellspring.data.CustomaryRange;
import java.util.Arrays;
import java.util.LongSummaryStatistics;

/**
 * The range over which whole numbers should be equally likely.
 *
 * @param span the greatest less the least, as an unsigned number
 * @param assumption how it was settled, as sentences for the conclusion; empty if the caller gave it
 */
record IntegerRange(long min, long span, String assumption) {
    /** A customary range is given up if the values would keep so far from its ends less often than this. */
    private static final double PLAUSIBLE = 0.01;

    /** Words seldom have any other range than a power of two. */
    private static final double PLAUSIBLE_FOR_WORDS = 1e-7;

    static IntegerRange ofBits(int bits, boolean signed, String assumption) {
        return new IntegerRange(signed ? -1L << bits - 1 : 0, -1L >>> Long.SIZE - bits, assumption);
    }

    /** The smallest customary range that holds the values, or their own where they fill a narrower one. */
    static IntegerRange assumed(long[] values, boolean signed, int declaredBits) {
        long used = Arrays.stream(values).map(x -> signed && x < 0 ? ~x : x).reduce(0, (a, b) -> a | b);
        int bits = Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(used) + (signed ? 1 : 0));
        LongSummaryStatistics seen = Arrays.stream(values).summaryStatistics();
        String unused = declaredBits > bits
                ? " The values are stored in " + declaredBits + " bits, but no bit from " + bits
                        + " up is ever set; set bitsPerValue=" + declaredBits + " if it should be."
                : "";
        IntegerRange words = ofBits(
                Math.min(bits, Long.SIZE),
                signed,
                " They were assumed to be " + (signed ? "signed " : "") + bits
                        + "-bit words, so a higher bit that is never set could not show." + unused);
        CustomaryRange customary = bits > 53
                ? null
                : CustomaryRange.holding((double) seen.getMin(), (double) seen.getMax())
                        .orElse(null);
        if (customary == null
                || values.length >= 32
                        && bits > 2
                        && hasConstantBit(values, bits - 1)
                        && seen.getMin() < seen.getMax() - words.span / 2) {
            return words;
        }
        double covered = (double) (seen.getMax() - seen.getMin() + 1);
        boolean areWords = Long.bitCount(customary.size()) == 1 && customary.min() != 1;
        IntegerRange likeliest = areWords || words.isPlausible(covered, values.length) && bits >= 16 ? words : null;
        if (likeliest != null && likeliest.isPlausible(covered, values.length) && bits >= 4) {
            return likeliest;
        }
        if (Math.pow(covered / (double) customary.size(), values.length) >= PLAUSIBLE || covered == 1) {
            return new IntegerRange(
                    customary.min(),
                    customary.size() - 1,
                    " Their range was assumed to be " + customary.min() + " to " + customary.max()
                            + "; to give another, set distribution." + unused);
        }
        long min = seen.getMin() > 1 && Math.pow(covered / (double) seen.getMax(), values.length) >= PLAUSIBLE
                ? 1
                : seen.getMin();
        return new IntegerRange(
                min,
                seen.getMax() - min,
                " Their range was assumed to be the one that they fill, " + min + " to " + seen.getMax()
                        + ", so a missing end could not show; to give the range, set distribution.");
    }

    /** 2^64 is exact as a double, and other sizes are near enough. */
    double size() {
        return (span < 0 ? 0x1p64 + (double) span : (double) span) + 1;
    }

    /** The width of the words, if the range is that of words; otherwise 0. */
    int wordBits() {
        return (span & span + 1) == 0 && (min == 0 || min == ~(span >>> 1)) ? Long.bitCount(span) : 0;
    }

    boolean holds(long value) {
        return Long.compareUnsigned(value - min, span) <= 0;
    }

    String words() {
        return wordBits() >= 8 ? wordBits() + "-bit words" : "whole numbers from " + min + " to " + (min + span);
    }

    /** How many of the range's values leave a remainder from {@code from} up to {@code to} on division by the modulus, as a share. */
    double shareOfRemainders(long modulus, long from, long to) {
        return size() > 0x1p52
                ? (double) (to - from) / (double) modulus
                : (double) (upTo(min + span + 1, modulus, from, to) - upTo(min, modulus, from, to)) / size();
    }

    private static long upTo(long end, long modulus, long from, long to) {
        return Math.floorDiv(end, modulus) * (to - from)
                + Math.max(0, Math.min(to, Math.floorMod(end, modulus)) - from);
    }

    private boolean isPlausible(double covered, int n) {
        return Math.pow(covered / size(), n) >= (wordBits() >= 15 ? PLAUSIBLE_FOR_WORDS : PLAUSIBLE);
    }

    private static boolean hasConstantBit(long[] values, int bits) {
        long differing = Arrays.stream(values).map(x -> x ^ values[0]).reduce(0, (a, b) -> a | b);
        return (~differing & (1L << bits) - 1) != 0;
    }
}
