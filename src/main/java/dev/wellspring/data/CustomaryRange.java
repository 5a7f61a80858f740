package dev.wellspring.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A range of whole numbers that people draw from. A range made of a sample's own least and greatest value would hide a
 * missing end, so advice and assumptions use these.
 */
public record CustomaryRange(long min, long max) {
    private static final int MAX_BITS = 53;

    /** The smallest that holds the values: 2^k or 10^k numbers from 0 or 1, a die, or signed words. */
    public static Optional<CustomaryRange> holding(double least, double greatest) {
        List<CustomaryRange> ranges = new ArrayList<>(List.of(new CustomaryRange(1, 6)));
        for (int bits = 1; bits <= MAX_BITS; bits++) {
            ranges.add(new CustomaryRange(0, (1L << bits) - 1));
            ranges.add(new CustomaryRange(-(1L << (bits - 1)), (1L << (bits - 1)) - 1));
            if (bits < MAX_BITS) {
                ranges.add(new CustomaryRange(1, 1L << bits));
            }
        }
        for (long size = 10; size < 1L << MAX_BITS; size *= 10) {
            ranges.add(new CustomaryRange(0, size - 1));
            ranges.add(new CustomaryRange(1, size));
            ranges.add(new CustomaryRange(0, size));
        }
        return ranges.stream()
                .filter(range ->
                        (double) range.min <= least && greatest <= (double) range.max && (range.min >= 0 || least < 0))
                .min(Comparator.comparingLong(CustomaryRange::size));
    }

    public long size() {
        return max - min + 1;
    }

    public String spec() {
        return "integer(min=" + min + ",max=" + max + ")";
    }

    public Offer offer() {
        return Offer.of(
                "distribution", spec(), "Test them as equally likely whole numbers from " + min + " to " + max + ".");
    }
}
