package dev.wellspring.stats.runner;

import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Reading;
import dev.wellspring.data.Sample;
import dev.wellspring.data.Tally;
import dev.wellspring.stats.resolution.Resolution;
import dev.wellspring.stats.resolution.ResolutionFinder;
import dev.wellspring.stats.test.EmpiricalTest;
import dev.wellspring.stats.test.LjungBox;
import dev.wellspring.stats.test.TestData;
import java.util.stream.LongStream;

/** Tests of independence on measurements that follow no stated law. */
final class DistributionFreeTests {
    private DistributionFreeTests() {}

    static TestRunner.Result test(
            EmpiricalTest test, Arguments options, NumberList values, String origin, Budget budget) {
        TestNotes notes = TestNotes.lawless();
        notes.note(
                Reading.RESOLUTION,
                ResolutionFinder.find(values, budget).map(Resolution::label).orElse("none"));
        double tolerance = test.tolerance().widest(values.size(), options);
        Sample tested = values;
        // It is the chance of a tie between any two values that counts, so values that stick to their neighbours still
        // fail.
        if (tolerance < 1 && values.tally().distinct() > 1 && values.tally().tieChance() > tolerance) {
            if (values.size() > TestRunner.TEXTBOOK) {
                Tally tally = values.tally();
                tested = values.map(() -> {
                    DistributionalTransform spreader = new DistributionalTransform();
                    return x -> tally.indexOf(x) + spreader.place(x);
                });
                notes.warnings()
                        .add(
                                "The values are discrete or rounded, with so many ties that the ties were broken at random, from a fixed seed.");
            } else {
                notes.warnings()
                        .add(
                                "The values are discrete or rounded, with enough ties to move this statistic. Name their law in distribution to allow for that.");
            }
        }
        if (test.equals(LjungBox.TEST)) {
            noteDominantValue(values, notes);
        }
        return new TestRunner.Result(test.run(TestData.of(tested, origin, budget), options), notes);
    }

    /** Correlations are shares of the variance, so a missing-value code can shrink them all to nothing. */
    private static void noteDominantValue(NumberList values, TestNotes notes) {
        double mean = LongStream.range(0, values.size())
                .mapToDouble(values::get)
                .average()
                .orElse(0);
        double squares = LongStream.range(0, values.size())
                .mapToDouble(i -> Math.pow(values.get(i) - mean, 2))
                .sum();
        double farthest = mean - values.min() > values.max() - mean ? values.min() : values.max();
        long times = LongStream.range(0, values.size())
                .filter(i -> values.get(i) == farthest)
                .count();
        if (20 * times <= values.size() && (double) times * Math.pow(farthest - mean, 2) > 0.5 * squares) {
            notes.doubt("The value " + Numerals.show(farthest)
                    + " carries most of the variance, which can hide any correlation among the rest."
                    + " If it marks missing data, leave it out; the runs tests are not misled by it.");
        }
    }
}
