package dev.wellspring.stats.test;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Tally;
import java.util.List;
import java.util.Map;

/** Tests on the number of runs in a sequence of signs. */
public final class Runs {
    /** Levene, "On the power function of tests of randomness based on runs up and down", Ann. Math. Statist. 23 (1952). */
    public static final EmpiricalTest UP_DOWN = new EmpiricalTest(
            "runs-up-down",
            EmpiricalTest.Property.ORDER,
            "z, for the number of rising and falling runs.",
            10_000,
            List.of(),
            // Ties with a chance t lower the share of turning points from 2/3 to about 2/3 (1 - t^2).
            (n, options) -> Math.sqrt(0.126 / Math.sqrt((double) n)),
            (data, options) -> upDown(data));

    /** Wald and Wolfowitz, "On a test whether two samples are from the same population", Ann. Math. Statist. 11 (1940). */
    public static final EmpiricalTest ABOVE_BELOW = new EmpiricalTest(
            "runs-above-below",
            EmpiricalTest.Property.ORDER,
            "z, for the number of runs above and below a threshold, with no continuity correction.",
            10_000,
            List.of(Parameter.number(
                            "threshold",
                            "The level that parts the runs. For data outside [0, 1] with no distribution, their median unless given.")
                    .orElse("0.5")),
            RoundingTolerance.ANY,
            (data, options) -> aboveBelow(
                    data, options.has("threshold") ? options.number("threshold") : usualThreshold(data, options)));

    private long runs;
    private long above;
    private long ties;
    private int sign = -1;
    private double previous = Double.NaN;

    private Runs() {}

    private static TestStatistic upDown(TestData data) {
        data.require(3, "for this test");
        Runs tally = new Runs();
        data.forEach(u -> {
            if (!Double.isNaN(tally.previous)) {
                tally.compare(u, tally.previous);
            }
            tally.previous = u;
        });
        double n = (double) data.size();
        return tally.judge(
                data,
                (2 * n - 1) / 3,
                (16 * n - 29) / 90,
                TestStatistic.fields(),
                " of the values equal the one before; each tie counts as a fall.");
    }

    /** A tie counts as below, so where the median is the greatest value, the level is the value before it. */
    private static double usualThreshold(TestData data, Arguments options) {
        if (!(data.values() instanceof NumberList values)
                || values.size() == 0
                || (values.min() >= 0 && values.max() <= 1)) {
            return options.number("threshold");
        }
        Tally tally = values.tally();
        return tally.median() < tally.max() || tally.distinct() == 1
                ? tally.median()
                : tally.where(x -> x < tally.max()).max();
    }

    private static TestStatistic aboveBelow(TestData data, double threshold) {
        data.require(3, "for this test");
        Runs tally = new Runs();
        data.forEach(u -> tally.compare(u, threshold));
        long below = data.size() - tally.above;
        if (below == 0 || tally.above == 0) {
            throw new BadInputException(
                    "threshold",
                    "has every value on one side of it, so there are no runs to compare. With a distribution it is a level from 0 to 1, after the CDF; without one, it is in the data's own units.");
        }
        double n = (double) data.size();
        double pairs = 2.0 * (double) tally.above * (double) below;
        return tally.judge(
                data,
                pairs / n + 1,
                pairs * (pairs - n) / (n * n * (n - 1)),
                TestStatistic.fields("above", tally.above, "below", below, "threshold", threshold),
                " of the values equal the threshold; each tie counts as below it.");
    }

    private void compare(double value, double level) {
        int next = (int) (Double.doubleToRawLongBits(level - value + 0.0) >>> 63);
        runs += sign < 0 ? 1 : next ^ sign;
        above += next;
        ties += value == level ? 1 : 0;
        sign = next;
    }

    private TestStatistic judge(
            TestData data, double mean, double variance, Map<String, Object> details, String tieWarning) {
        details.putAll(TestStatistic.fields("runs", runs, "expected", mean, "variance", variance));
        List<String> warnings = TestStatistic.ifSmall(data.size(), 20);
        if (ties > 0) {
            warnings.add(ties + tieWarning);
        }
        return TestStatistic.normal(((double) runs - mean) / Math.sqrt(variance), details, warnings);
    }
}
