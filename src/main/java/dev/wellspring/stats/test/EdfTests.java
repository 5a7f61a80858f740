package dev.wellspring.stats.test;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Tests that compare the empirical CDF with the uniform one. Stephens, "EDF statistics for goodness of fit", JASA 69 (1974). */
public final class EdfTests {
    public static final EmpiricalTest KOLMOGOROV_SMIRNOV = test(
            "kolmogorov-smirnov",
            "D, the greatest distance between the empirical CDF and the true one, with its exact finite-sample p-value.",
            0.05,
            EdfTests::kolmogorovSmirnov);

    public static final EmpiricalTest ANDERSON_DARLING = test(
            "anderson-darling",
            "A^2, the squared distance between the two CDFs, weighted towards the tails.",
            0.04,
            EdfTests::andersonDarling);

    public static final EmpiricalTest CRAMER_VON_MISES =
            test("cramer-von-mises", "W^2, the squared distance between the two CDFs.", 0.05, EdfTests::cramerVonMises);

    /** The most values for which the textbook's table of steps is shown. */
    private static final int WORKED = 100;

    private record Step(int i, double value, double fraction, double dPlus, double dMinus) {}

    private EdfTests() {}

    /** All three on one sorting of the data. */
    public static Map<EmpiricalTest, TestStatistic> all(TestData data) {
        OrderStatistics ordered = order(data);
        return Map.of(
                KOLMOGOROV_SMIRNOV,
                kolmogorovSmirnov(ordered),
                ANDERSON_DARLING,
                andersonDarling(ordered),
                CRAMER_VON_MISES,
                cramerVonMises(ordered));
    }

    /** A^2 of sorted values. */
    public static double aSquared(IntToDoubleFunction sorted, int n, FarTails tails) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            double u = sorted.applyAsDouble(i);
            // Each term takes its share of the leading -n, which keeps the sum small.
            sum += ((2.0 * i + 1) * tails.log(false, i, u) + (2.0 * (n - i) - 1) * tails.log(true, n - 1 - i, 1 - u))
                            / n
                    + 1;
        }
        return -sum;
    }

    private static EmpiricalTest test(
            String id, String description, double tolerance, Function<OrderStatistics, TestStatistic> procedure) {
        return new EmpiricalTest(
                id,
                EmpiricalTest.Property.UNIFORMITY,
                description,
                10_000,
                List.of(),
                RoundingTolerance.ofShift(tolerance),
                (data, options) -> procedure.apply(order(data)));
    }

    private static OrderStatistics order(TestData data) {
        data.require(2, "for this test");
        return new OrderStatistics(data);
    }

    private static TestStatistic kolmogorovSmirnov(OrderStatistics values) {
        int n = values.size();
        double above = -1;
        double below = -1;
        int aboveAt = 0;
        int belowAt = 0;
        for (int i = 0; i < n; i++) {
            double plus = (i + 1.0) / n - values.get(i);
            double minus = values.get(i) - (double) i / n;
            if (plus > above) {
                above = plus;
                aboveAt = i;
            }
            if (minus > below) {
                below = minus;
                belowAt = i;
            }
        }
        double d = Math.max(above, below);
        Map<String, Object> details = TestStatistic.fields(
                "dPlus",
                above,
                "dMinus",
                below,
                "location",
                values.get(above >= below ? aboveAt : belowAt),
                "ecdf",
                values.ecdf());
        if (n <= WORKED) {
            details.put(
                    "steps",
                    IntStream.range(0, n)
                            .mapToObj(i -> new Step(
                                    i + 1,
                                    values.get(i),
                                    (i + 1.0) / n,
                                    (i + 1.0) / n - values.get(i),
                                    values.get(i) - (double) i / n))
                            .toList());
        }

        return new TestStatistic(
                d,
                NullLaws.kolmogorov(d, n),
                alpha -> CriticalValues.KOLMOGOROV_SMIRNOV.at(n, alpha),
                true,
                details,
                values.warnings());
    }

    private static TestStatistic andersonDarling(OrderStatistics values) {
        int n = values.size();
        double statistic = aSquared(values::get, n, values.tails());
        List<String> warnings = values.warnings();
        if (values.get(0) == 0 || values.get(n - 1) == 1) {
            warnings.add("A value lies at or near the very end of the range, which weighs heavily in A^2.");
        }
        return new TestStatistic(
                statistic,
                NullLaws.andersonDarling(statistic, n),
                alpha -> NullLaws.critical(x -> NullLaws.andersonDarling(x, n), alpha, 0.01, 50),
                true,
                TestStatistic.fields("ecdf", values.ecdf()),
                warnings);
    }

    private static TestStatistic cramerVonMises(OrderStatistics values) {
        int n = values.size();
        double statistic = 1 / (12.0 * n)
                + IntStream.range(0, n)
                        .mapToDouble(i -> values.get(i) - (i + 0.5) / n)
                        .map(gap -> gap * gap)
                        .sum();
        return new TestStatistic(
                statistic,
                NullLaws.cramerVonMises(statistic, n),
                alpha -> NullLaws.critical(x -> NullLaws.cramerVonMises(x, n), alpha, 0.002, 10),
                true,
                TestStatistic.fields("ecdf", values.ecdf()),
                values.warnings());
    }
}
