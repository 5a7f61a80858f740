package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_COUNT;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.REPEATS;
import static dev.wellspring.stats.battery.crush.CrushFamily.S;
import static dev.wellspring.stats.battery.crush.CrushFamily.require;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;

/** How often bits d apart differ. Menezes, van Oorschot and Vanstone, Handbook of Applied Cryptography, 5.4.4. */
final class BitAutocorrelation {
    static final CrushFamily FAMILY = new CrushFamily(
            "bit-autocorrelation",
            "How often bits d apart differ.",
            BitAutocorrelation::trial,
            REPEATS,
            size("n", "How many bits.", 2, MAX_COUNT, 100_000),
            R,
            S,
            size("d", "The lag.", 1, 1 << 30, 1));

    private final int lag;

    /** The place after the last bit that is compared with an earlier one. */
    private final long end;

    /** The latest longs of the stream, each at its number modulo the ring's length. */
    private final long[] ring;

    private long next;
    private long differences;

    private BitAutocorrelation(int lag, long compared) {
        this.lag = lag;
        end = compared + lag;
        ring = new long[2 * Integer.highestOneBit(lag / Long.SIZE + 2)];
    }

    private static PreparedTest trial(Arguments arguments) {
        BitField field = BitField.bits(arguments);
        long repeats = arguments.whole("repeats");
        int d = arguments.integer("d");
        long whole = (arguments.whole("n") - d) / field.s();
        long compared = whole * field.s();
        require(d <= compared, "d", "must be at most about half of n, and n must be at least s + d.");
        long each = whole + d / field.s() + 1;
        return PreparedTest.of(
                d / 4,
                (double) repeats * (double) each,
                words -> NullDistributions.normal("AutoCor", repeats, () -> {
                    BitAutocorrelation test = new BitAutocorrelation(d, compared);
                    Packing.stream(words, field, each, test::add);
                    return (double) (2 * test.differences - compared) / Math.sqrt((double) compared);
                }));
    }

    private void add(long[] packed, int bits) {
        int mask = ring.length - 1;
        int count = (bits + Long.SIZE - 1) / Long.SIZE;
        boolean comparesAll = next * Long.SIZE >= lag && (next + count) * Long.SIZE <= end;
        long found = 0;
        for (int word = 0; word < count; word++) {
            long number = next + word;
            ring[(int) number & mask] = packed[word];
            int back = (int) number - lag / Long.SIZE;
            long earlier = (ring[back & mask] >>> lag) | ((ring[(back - 1) & mask] << 1) << ~lag);
            long place = number * Long.SIZE;
            long compared = comparesAll ? -1 : Packing.leading(end - place) & ~Packing.leading(lag - place);
            found += Long.bitCount((packed[word] ^ earlier) & compared);
        }
        next += count;
        differences += found;
    }
}
