package dev.wellspring.quality.hypothesis;

import dev.wellspring.quality.NumberList;
import dev.wellspring.quality.Sample;
import dev.wellspring.quality.Tally;
import dev.wellspring.quality.empirical.Data;
import dev.wellspring.quality.empirical.EmpiricalTest;
import dev.wellspring.quality.resolution.Resolution;
import dev.wellspring.quality.resolution.ResolutionFinder;
import dev.wellspring.spec.Arguments;
import dev.wellspring.spec.Effort;

/** Tests of independence on measurements that follow no stated law. */
final class OrderOnly {
    private OrderOnly() {}

    static Examination.Result test(
            EmpiricalTest test, Arguments options, NumberList values, String origin, Effort effort) {
        Notes notes = Notes.lawless();
        notes.input()
                .put(
                        "resolution",
                        ResolutionFinder.find(values, effort)
                                .map(Resolution::label)
                                .orElse("none"));
        double tolerance = test.tolerance().widest(values.size(), options);
        Sample tested = values;
        // It is the chance of a tie between any two values that counts, so values that stick to their neighbours still
        // fail.
        if (tolerance < 1 && values.tally().distinct() > 1 && values.tally().tieChance() > tolerance) {
            if (values.size() > Examination.TEXTBOOK) {
                Tally tally = values.tally();
                tested = values.map(() -> {
                    Spreader spreader = new Spreader();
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
        return new Examination.Result(test.run(Data.of(tested, origin, effort), options), notes);
    }
}
