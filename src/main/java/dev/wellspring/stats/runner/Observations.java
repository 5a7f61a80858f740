package dev.wellspring.stats.runner;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Sample;
import dev.wellspring.stats.resolution.ResolutionOptions;

/** An upload's values, and the law that they are to be tested against. */
public record Observations(Sample values, NullHypothesis model) {
    /** {@code anyValues} says that the test needs no law, and so takes values outside [0, 1] without one. */
    public static Observations of(Dataset dataset, LawOptions law, boolean anyValues, Budget budget) {
        if (dataset.areCounts()) {
            throw new BadInputException("observed", "counts are only for the chi-square test. Send values instead.");
        }
        int width = dataset.width();
        if (law.distribution() != null || (anyValues && law.dropBits() == null)) {
            return new Observations(dataset.values(), law.model());
        }
        if (width > Integer.SIZE || (width > 0 && law.dropBits() != null)) {
            return new Observations(
                    NumberList.copyOf(dataset.values().map(() -> x -> Math.scalb(x, -width)), budget), law.model());
        }
        if (width == 0) {
            dataset.requireUniforms();
        }
        return new Observations(dataset.values(), law.modelOfWords(width));
    }

    public TestRunner runner(ResolutionOptions recording, Budget budget) {
        return new TestRunner(values, model, recording, "body", budget);
    }
}
