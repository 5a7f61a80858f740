package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.stats.PValues;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tests of each bit of a word, followed from word to word. Bit 0 is the lowest. */
final class BitPlaneTests {
    private static final int LAGS = 16;

    /** A bit with fewer ones or zeros than this has no correlation worth testing. */
    private static final int LEAST_OF_EACH = 12;

    /** A bit with a p-value below this is listed beside the most biased one. */
    private static final double PLAINLY_BIASED = 1e-6;

    private final int n;
    private final long[][] planes;
    private final long[] ones;

    BitPlaneTests(long[] words, int bits, Budget budget) {
        n = words.length;
        budget.reserve((long) bits * n / Byte.SIZE);
        planes = new long[bits][n / Long.SIZE + 2];
        for (int from = 0; from < n; from += Long.SIZE) {
            CurrentBudget.step();
            for (int bit = 0; bit < bits; bit++) {
                long plane = 0;
                for (int i = Math.min(n, from + Long.SIZE) - 1; i >= from; i--) {
                    plane = plane << 1 | words[i] >>> bit & 1;
                }
                planes[bit][from / Long.SIZE] = plane;
            }
        }
        ones = Arrays.stream(planes)
                .mapToLong(plane -> Arrays.stream(plane).map(Long::bitCount).sum())
                .toArray();
    }

    /** {@code chance} gives the share of ones that a bit should have. */
    Check balance(IntToDoubleFunction chance) {
        Extreme worst = new Extreme();
        for (int bit = 0; bit < planes.length; bit++) {
            worst.offer(
                    PValues.binomial(ones[bit], n, chance.applyAsDouble(bit)),
                    2 * Math.abs(share(bit) - chance.applyAsDouble(bit)),
                    bit,
                    0);
        }
        int bit = worst.first();
        List<Integer> stuck = IntStream.range(0, planes.length)
                .filter(each -> ones[each] == ones[bit] && (ones[bit] == 0 || ones[bit] == n))
                .boxed()
                .toList();
        return Check.of(
                        "bit-balance",
                        share(bit),
                        worst.pValue(),
                        stuck.isEmpty() ? Check.Defect.BIT_BIAS : Check.Defect.STUCK,
                        () -> stuck.isEmpty()
                                ? "Bit " + bit + " is 1 in " + Check.percent(share(bit)) + " of the values, where "
                                        + Check.percent(chance.applyAsDouble(bit)) + " is expected."
                                        + alsoBiased(bit, chance)
                                : "Bit " + bit + " is always " + ones[bit] / n
                                        + (stuck.size() == 1
                                                ? ""
                                                : ", and so " + (stuck.size() == 2 ? "is bit " : "are bits ")
                                                        + stuck.stream()
                                                                .filter(each -> each != bit)
                                                                .map(String::valueOf)
                                                                .collect(Collectors.joining(", ")))
                                        + ". Look for a wrong mask or shift, or a dead line.")
                .withEffect(worst.effect());
    }

    private String alsoBiased(int named, IntToDoubleFunction chance) {
        String others = IntStream.range(0, planes.length)
                .filter(bit ->
                        bit != named && PValues.binomial(ones[bit], n, chance.applyAsDouble(bit)) < PLAINLY_BIASED)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", "));
        return others.isEmpty() ? "" : " Other bits that are biased: " + others + ".";
    }

    Optional<Check> period() {
        Extreme worst = new Extreme();
        for (int bit = 0; bit < planes.length; bit++) {
            for (int lag = 1; lag <= Math.min(LAGS, n / 8) && varies(bit); lag++) {
                double r = correlation(bit, bit, lag);
                // Among equal p-values, the shortest lag of the lowest bit is named.
                worst.offer(
                        PValues.normal(
                                Math.rint(20 * Math.abs(r)) == 20
                                        ? Math.sqrt(n - LAGS / 2.0)
                                        : r * Math.sqrt(n - (double) lag)),
                        Math.rint(100 * Math.abs(r)) / 100,
                        bit,
                        lag);
            }
        }
        int bit = worst.first();
        int lag = worst.second();
        double r = worst.isEmpty() ? 0 : correlation(bit, bit, lag);
        return worst.isEmpty()
                ? Optional.empty()
                : Optional.of(Check.of(
                                "bit-period",
                                r,
                                worst.pValue(),
                                Check.Defect.BIT_PERIOD,
                                () -> Math.abs(r) > 0.97
                                        ? "Bit " + bit
                                                + (r < 0 && lag == 1
                                                        ? " alternates between 0 and 1"
                                                        : " repeats with a period of " + (r < 0 ? 2 * lag : lag))
                                                + ". The low bits of a linear congruential generator do this; use its high bits, or a better generator."
                                        : "Bit " + bit + " is correlated with the same bit "
                                                + (lag == 1 ? "of the value before" : lag + " values earlier")
                                                + " (r = " + String.format(Locale.ROOT, "%.2g", r) + ").")
                        .withEffect(worst.effect()));
    }

    /** For words whose bits should be independent. */
    Optional<Check> pairs() {
        Extreme worst = new Extreme();
        for (int high = 1; high < planes.length; high++) {
            CurrentBudget.get().check();
            for (int low = 0; low < high && varies(high); low++) {
                if (varies(low)) {
                    double r = correlation(low, high, 0);
                    worst.offer(PValues.normal(r * Math.sqrt(n - 1.0)), Math.abs(r), low, high);
                }
            }
        }
        double r = worst.isEmpty() ? 0 : correlation(worst.first(), worst.second(), 0);
        return worst.isEmpty()
                ? Optional.empty()
                : Optional.of(Check.of(
                                "bit-pairs",
                                r,
                                worst.pValue(),
                                Check.Defect.BIT_PAIRS,
                                () -> "Bit " + worst.first() + " and bit " + worst.second()
                                        + (Math.abs(r) > 0.999
                                                ? " are always " + (r > 0 ? "equal" : "opposite")
                                                        + ". Look for a sign extension, a copied byte, or joined lines."
                                                : " are correlated (r = " + String.format(Locale.ROOT, "%.2g", r)
                                                        + ")."))
                        .withEffect(worst.effect()));
    }

    private double share(int bit) {
        return (double) ones[bit] / n;
    }

    private boolean varies(int bit) {
        return Math.min(ones[bit], n - ones[bit]) >= Math.max(LEAST_OF_EACH, n / 20);
    }

    /** Of one bit with another, {@code lag} words later. */
    private double correlation(int bit, int other, int lag) {
        long[] a = planes[bit];
        long[] b = planes[other];
        long both = 0;
        for (int i = 0; i + 1 < a.length; i++) {
            both += Long.bitCount(a[i] & (lag == 0 ? b[i] : b[i] >>> lag | b[i + 1] << Long.SIZE - lag));
        }
        double pairs = (double) n - lag;
        double first = (double) (ones[bit] - count(a, n - lag, n)) / pairs;
        double second = (double) (ones[other] - count(b, 0, lag)) / pairs;
        double spread = Math.sqrt(first * (1 - first) * second * (1 - second));
        return spread == 0 ? 0 : ((double) both / pairs - first * second) / spread;
    }

    private static long count(long[] plane, int from, int to) {
        return IntStream.range(from, to)
                .filter(i -> (plane[i / Long.SIZE] >>> i & 1) == 1)
                .count();
    }
}
