package dev.wellspring.stats.test;

import java.util.List;

/** Tests of the mean and the variance against those of the uniform law. */
public final class MomentTests {
    public static final EmpiricalTest MEAN = new EmpiricalTest(
            "mean",
            EmpiricalTest.Property.UNIFORMITY,
            "z, for the sample mean against 1/2.",
            10_000,
            List.of(),
            RoundingTolerance.ofShift(0.115),
            (data, options) -> mean(data));

    public static final EmpiricalTest VARIANCE = new EmpiricalTest(
            "variance",
            EmpiricalTest.Property.UNIFORMITY,
            "z, for the sample variance against 1/12.",
            10_000,
            List.of(),
            RoundingTolerance.ofShift(0.1),
            (data, options) -> variance(data));

    private MomentTests() {}

    private static TestStatistic mean(TestData data) {
        double n = (double) data.size();
        double excess = centredSums(data)[0] / n;
        double error = Math.sqrt(1 / (12 * n));
        return TestStatistic.normal(
                excess / error,
                TestStatistic.fields("mean", 0.5 + excess, "expected", 0.5, "standardError", error),
                TestStatistic.ifSmall(data.size(), 30));
    }

    /** The standard error is exact for a law whose fourth central moment is 1/80; the chi-square form holds only for normal data. */
    private static TestStatistic variance(TestData data) {
        double n = (double) data.size();
        double[] sums = centredSums(data);
        double variance = Math.max(0, sums[1] - sums[0] * sums[0] / n) / (n - 1);
        double error = Math.sqrt((1.0 / 80 - (n - 3) / (144 * (n - 1))) / n);
        return TestStatistic.normal(
                (variance - 1.0 / 12) / error,
                TestStatistic.fields("variance", variance, "expected", 1.0 / 12, "standardError", error),
                TestStatistic.ifSmall(data.size(), 30));
    }

    /** The sums of u - 1/2 and of its square. */
    private static double[] centredSums(TestData data) {
        data.require(2, "for this test");
        double[] sums = new double[2];
        data.values().forEachBlock((block, count) -> {
            double sum = 0;
            double squares = 0;
            for (int i = 0; i < count; i++) {
                sum += block[i] - 0.5;
                squares += (block[i] - 0.5) * (block[i] - 0.5);
            }
            sums[0] += sum;
            sums[1] += squares;
        });
        return sums;
    }
}
