package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_COUNT;
import static dev.wellspring.stats.battery.crush.CrushFamily.ONCE;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.digits;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.stats.test.Poker;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Tests of which digits occur together. Knuth, TAOCP 2, 3.3.2 D and E. */
final class PokerAndCouponTests {
    static final CrushFamily SIMPLE_POKER = new CrushFamily(
            "simple-poker",
            "How many different digits a hand of k has.",
            PokerAndCouponTests::poker,
            ONCE,
            size("n", "How many hands.", 1, MAX_COUNT, 10_000),
            R,
            digits(127, 8),
            size("k", "Digits in a hand.", 2, 127, 8));

    static final CrushFamily COUPON_COLLECTOR = new CrushFamily(
            "coupon-collector",
            "How many digits it takes to see all d.",
            PokerAndCouponTests::coupons,
            ONCE,
            size("n", "How many collections.", 1, MAX_COUNT, 10_000),
            R,
            digits(61, 8));

    /** A set that 61 draws do not complete is recorded as this, with no further draw. */
    private static final int GIVEN_UP = 62;

    private PokerAndCouponTests() {}

    private static PreparedTest poker(Arguments arguments) {
        long n = arguments.whole("n");
        int d = arguments.integer("d");
        int k = arguments.integer("k");
        BitField field = BitField.digits(arguments);
        double[] probabilities = Poker.distinct(d, k);
        Frequencies frequencies = new Frequencies(n, d, j -> probabilities[j]);
        return PreparedTest.of(
                0,
                (double) n * k,
                words -> frequencies.test(
                        "SimpPoker",
                        1,
                        counts -> words.forEach(field, n, k, (digits, hands) -> {
                            for (int hand = 0; hand < hands; hand++) {
                                counts[
                                        d <= Long.SIZE
                                                ? distinctOfFew(digits, hand * k, k)
                                                : distinctOfMany(digits, hand * k, k)]++;
                            }
                        })));
    }

    private static int distinctOfFew(int[] digits, int from, int count) {
        long held = 0;
        for (int i = from; i < from + count; i++) {
            held |= 1L << digits[i];
        }
        return Long.bitCount(held);
    }

    private static int distinctOfMany(int[] digits, int from, int count) {
        long low = 0;
        long high = 0;
        for (int i = from; i < from + count; i++) {
            long isHigh = (long) digits[i] >>> 6;
            low |= (1 - isHigh) << digits[i];
            high |= isHigh << digits[i];
        }
        return Long.bitCount(low) + Long.bitCount(high);
    }

    private static PreparedTest coupons(Arguments arguments) {
        long n = arguments.whole("n");
        int d = arguments.integer("d");
        BitField field = BitField.digits(arguments);
        IntToDoubleFunction probability =
                j -> j == 0 ? 0 : j == GIVEN_UP ? 1 - Poker.distinct(d, j - 1)[d] : Poker.distinct(d, j - 1)[d - 1] / d;
        Frequencies frequencies = new Frequencies(n, GIVEN_UP, probability);
        double each = IntStream.rangeClosed(0, GIVEN_UP)
                .mapToDouble(j -> Math.min(j, GIVEN_UP - 1) * probability.applyAsDouble(j))
                .sum();
        return PreparedTest.of(
                0,
                (double) n * each,
                words -> frequencies.test("CouponCollector", 1, counts -> collect(words, field, n, counts)));
    }

    private static void collect(Words words, BitField field, long n, long[] counts) {
        int[] digits = new int[Words.BLOCK];
        long all = (1L << field.d()) - 1;
        long held = 0;
        int draws = 0;
        for (long left = n; left > 0; ) {
            int count = words.peek(field, digits);
            int at = 0;
            while (at < count && left > 0) {
                if (draws == 0 && at + Long.SIZE <= count) {
                    int length = drawsToComplete(digits, at, all);
                    counts[length]++;
                    at += Math.min(length, GIVEN_UP - 1);
                    left--;
                    continue;
                }
                // Near the ends of a block, one draw at a time.
                held |= 1L << digits[at++];
                if (++draws == GIVEN_UP - 1 || held == all) {
                    counts[held == all ? draws : GIVEN_UP]++;
                    held = 0;
                    draws = 0;
                    left--;
                }
            }
            words.skip(at);
        }
    }

    /** At most {@link #GIVEN_UP}. It looks at up to 64 digits, 16 at a time, since a branch at each could not be predicted. */
    private static int drawsToComplete(int[] digits, int from, long all) {
        long held = 0;
        long draws = 1;
        for (int start = from; held != all && start < from + Long.SIZE; start += 16) {
            for (int i = 0; i < 16; i++) {
                held |= 1L << digits[start + i];
                draws += (held - all) >>> 63;
            }
        }
        return Math.min((int) draws, GIVEN_UP);
    }
}
