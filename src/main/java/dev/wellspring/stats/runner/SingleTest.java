package dev.wellspring.stats.runner;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.test.ChiSquare;
import dev.wellspring.stats.test.EmpiricalTest;

/** One test with its options and level, ready to run on generated or uploaded values. */
public record SingleTest(EmpiricalTest test, Arguments options, double alpha) {
    public TestReport run(GeneratedData generated, long count) {
        refuseDdofWithFit(generated.law());
        TestRunner.Result found = generated.runner(count).test(test, options);
        found.notes().warnings().addAll(generated.warnings());
        return TestReport.of(test, count, found, alpha, Reading.NONE);
    }

    public TestReport run(Dataset dataset, LawOptions law, ResolutionOptions recording, Budget budget) {
        if (dataset.areCounts() && test.equals(ChiSquare.TEST)) {
            return ObservedCounts.run(dataset, law, options.integer("ddof"), alpha, budget);
        }
        if (test.property() != EmpiricalTest.Property.UNIFORMITY) {
            dataset.requireOrder(test.id());
        }
        Observations observations =
                Observations.of(dataset, law, test.property() == EmpiricalTest.Property.ORDER, budget);
        refuseDdofWithFit(law);
        TestRunner.Result found = (dataset.isOrdered()
                        ? observations.runner(recording, budget)
                        : observations.runner(recording, budget).withoutPremises())
                .test(test, options);
        found.notes().warnings().addAll(dataset.warnings());
        return TestReport.of(test, dataset.values().size(), found, alpha, dataset.reading());
    }

    private void refuseDdofWithFit(LawOptions law) {
        if (law.fit() && options.has("ddof") && options.integer("ddof") > 0) {
            throw new BadInputException(
                    "ddof", "is not needed with fit=true, which allows for the estimates itself. Set ddof=0.");
        }
    }
}
