package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_COUNT;
import static dev.wellspring.stats.battery.crush.CrushFamily.ONCE;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.S;
import static dev.wellspring.stats.battery.crush.CrushFamily.require;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.stats.battery.Outcome;
import java.util.List;

/** The longest run of ones. Gordon, Schilling and Waterman, "An extreme value theory for long head runs" (1986). */
final class LongestRun {
    static final CrushFamily FAMILY = new CrushFamily(
            "longest-head-run",
            "The longest run of ones in each block of l bits, and in all of them.",
            LongestRun::trial,
            ONCE,
            size("n", "How many blocks.", 1, MAX_COUNT, 500),
            R,
            S,
            size("l", "Bits in a block, rounded down to a multiple of s.", 1000, MAX_COUNT, 3000));

    /** Longer runs have too little chance to count in any class but the last. */
    private static final int LAST_CLASS = 128;

    private long longest;
    private long current;

    private static PreparedTest trial(Arguments arguments) {
        BitField field = BitField.bits(arguments);
        long n = arguments.whole("n");
        long each = arguments.whole("l") / field.s();
        double l = (double) (each * field.s());
        require(l >= 1000, "l", "must be at least 1000 once it is rounded down to a multiple of s.");
        Frequencies frequencies =
                new Frequencies(n, LAST_CLASS, j -> (j == LAST_CLASS ? 1 : atMost(j, l)) - atMost(j - 1, l));
        return new PreparedTest(2, 0, (double) n * (double) each, words -> {
            LongestRun overall = new LongestRun();
            Outcome blocks = frequencies.test("LongestHeadRun blocks", 1, counts -> {
                for (long i = 0; i < n; i++) {
                    LongestRun block = new LongestRun();
                    Packing.stream(words, field, each, (packed, bits) -> {
                        block.add(packed, bits);
                        overall.add(packed, bits);
                    });
                    counts[(int) Math.min(block.longest, LAST_CLASS)]++;
                }
            });
            double all = (double) n * l;
            double y = (double) overall.longest;
            return List.of(
                    blocks,
                    NullDistributions.discrete("LongestHeadRun overall", y, atMost(y, all), 1 - atMost(y - 1, all)));
        });
    }

    /** About the chance that so many bits hold no longer run. */
    private static double atMost(double run, double bits) {
        return Math.exp(-bits / Math.pow(2, run + 2));
    }

    private void add(long[] packed, int bits) {
        for (int word = 0; word * Long.SIZE < bits; word++) {
            long x = packed[word];
            int size = Math.min(Long.SIZE, bits - word * Long.SIZE);
            int head = Long.numberOfLeadingZeros(~x);
            longest = Math.max(longest, current + head);
            current = head >= size ? current + size : Long.numberOfTrailingZeros(~(x >>> -size));
            if (longest < 16 || hasSixteen(x)) {
                int inner = 0;
                for (long ones = x; ones != 0; ones &= ones << 1) {
                    inner++;
                }
                longest = Math.max(longest, inner);
            }
        }
    }

    private static boolean hasSixteen(long x) {
        long two = x & (x << 1);
        long four = two & (two << 2);
        long eight = four & (four << 4);
        return (eight & (eight << 8)) != 0;
    }
}
