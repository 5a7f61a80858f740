package dev.wellspring.stats.test;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.stats.ChiSquareClasses;
import java.util.Arrays;
import java.util.List;

/** The gap test. Knuth, TAOCP 2, 3.3.2 C. */
public final class Gap {
    private static final int LONGEST = 5000;
    private static final int LEAST_GAPS = 20;

    public static final EmpiricalTest TEST = new EmpiricalTest(
            "gap",
            EmpiricalTest.Property.INDEPENDENCE,
            "X^2, from the numbers of values between visits to an interval.",
            100_000,
            List.of(
                    Parameter.number("min", "The start of the interval.")
                            .within(0, 1)
                            .orElse("0"),
                    Parameter.number("max", "Its end, which is not in it.")
                            .within(0, 1)
                            .orElse("0.2")),
            (n, options) -> Math.sqrt(Math.max(1e-3, options.number("max") - options.number("min")) / (double) n) / 2,
            Gap::run);

    private Gap() {}

    private static TestStatistic run(TestData data, Arguments options) {
        double min = options.number("min");
        double max = options.number("max");
        double p = max - min;
        if (p < 1e-3 || p > 0.9) {
            throw new BadInputException("max", "must be above min by 0.001 to 0.9.");
        }
        data.require(
                (long) Math.ceil(LEAST_GAPS / Math.min(p, p * (1 - p) * 4) - 1e-9),
                "to expect " + LEAST_GAPS + " gaps");
        long[] counts = new long[LONGEST + 1];
        int[] length = {0};
        data.forEach(u -> {
            boolean visit = u >= min && u < max;
            counts[length[0]] += visit ? 1 : 0;
            length[0] = visit ? 0 : Math.min(LONGEST, length[0] + 1);
        });
        long gaps = Arrays.stream(counts).sum();
        double usual = p * (double) data.size();
        // The classes come from the usual number of gaps, so that data which avoid the interval cannot empty them.
        ChiSquareClasses classes =
                ChiSquareClasses.merged(counts, j -> usual * Math.pow(1 - p, j) * (j < LONGEST ? p : 1), 5);
        double scale = (double) gaps < usual / 10 ? 1 : (double) gaps / usual;
        Arrays.setAll(classes.expected(), i -> scale * classes.expected()[i]);
        return TestStatistic.chiSquare(classes, TestStatistic.fields("gaps", gaps, "min", min, "max", max));
    }
}
