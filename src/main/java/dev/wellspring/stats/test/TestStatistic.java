package dev.wellspring.stats.test;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.PValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * What a test found, before any level is chosen.
 *
 * @param critical the critical value of the statistic at a level
 * @param continuous the p-value is from one tail of a continuous statistic, so one near 1 is suspicious too
 * @param confirmation a second p-value that is sounder far in the tail, where a battery judges; NaN if none is needed
 */
public record TestStatistic(
        double statistic,
        double pValue,
        DoubleUnaryOperator critical,
        boolean continuous,
        double confirmation,
        Map<String, Object> details,
        List<String> warnings) {
    /** The most classes whose table goes in the details. */
    private static final int SHOWN_CLASSES = 10_000;

    TestStatistic(
            double statistic,
            double pValue,
            DoubleUnaryOperator critical,
            boolean continuous,
            Map<String, Object> details,
            List<String> warnings) {
        this(statistic, pValue, critical, continuous, Double.NaN, details, warnings);
    }

    /** The same statistic under a corrected law. {@code level} gives the uncorrected level that has a true size of alpha. */
    public TestStatistic corrected(double p, DoubleUnaryOperator level) {
        return new TestStatistic(
                statistic, p, alpha -> critical.applyAsDouble(level.applyAsDouble(alpha)), false, details, warnings);
    }

    /** A standard normal statistic, judged in both tails. */
    static TestStatistic normal(double z, Map<String, Object> details, List<String> warnings) {
        return new TestStatistic(
                z,
                PValues.normal(z),
                alpha -> NormalDistribution.of(0, 1).inverseSurvivalProbability(alpha / 2),
                false,
                details,
                warnings);
    }

    static TestStatistic chiSquare(
            double statistic, int degrees, boolean continuous, Map<String, Object> details, List<String> warnings) {
        details.put("degreesOfFreedom", degrees);
        return new TestStatistic(
                statistic,
                PValues.chiSquare(statistic, degrees),
                alpha -> ChiSquaredDistribution.of(degrees).inverseSurvivalProbability(alpha),
                continuous,
                details,
                warnings);
    }

    static TestStatistic chiSquare(ChiSquareClasses classes, Map<String, Object> details) {
        return chiSquare(classes, 0, details);
    }

    /** Each of the {@code estimated} parameters takes one degree of freedom. */
    static TestStatistic chiSquare(ChiSquareClasses classes, int estimated, Map<String, Object> details) {
        if (estimated > 0 && estimated >= classes.degreesOfFreedom()) {
            throw new BadInputException(
                    "ddof",
                    "must be less than " + classes.degreesOfFreedom()
                            + " with these classes, to leave a degree of freedom.");
        }
        List<String> warnings = new ArrayList<>();
        double least = Arrays.stream(classes.expected()).min().orElseThrow();
        if (least < 5 - 1e-9) {
            warnings.add("A class has an expected count of only " + Numerals.show(Math.rint(least * 1000) / 1000)
                    + ". Below 5 the chi-square approximation is rough: use fewer classes or more data.");
        }
        if (classes.observed().length <= SHOWN_CLASSES) {
            details.put("observed", classes.observed());
            details.put("expected", classes.expected());
            details.put(
                    "contributions",
                    IntStream.range(0, classes.observed().length)
                            .mapToDouble(classes::contribution)
                            .toArray());
        }
        if (classes.firstValues().length > 0) {
            details.put("classStarts", classes.firstValues());
        }
        int degrees = classes.degreesOfFreedom() - estimated;
        TestStatistic pearson =
                chiSquare(classes.statistic(), degrees, degrees >= PValues.CONTINUOUS_DEGREES, details, warnings);
        return new TestStatistic(
                pearson.statistic,
                pearson.pValue,
                pearson.critical,
                pearson.continuous,
                PValues.chiSquare(classes.deviance(), degrees),
                details,
                warnings);
    }

    /** Names and values in turn, kept in that order. */
    static Map<String, Object> fields(Object... pairs) {
        Map<String, Object> details = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            details.put((String) pairs[i], pairs[i + 1]);
        }
        return details;
    }

    static List<String> ifSmall(long size, long comfortable) {
        List<String> warnings = new ArrayList<>();
        if (size < comfortable) {
            warnings.add("The sample is small (" + size + " where " + comfortable
                    + " would do), so the test has little power and an approximate p-value may be off.");
        }
        return warnings;
    }
}
