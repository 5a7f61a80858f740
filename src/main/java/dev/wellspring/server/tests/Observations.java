package dev.wellspring.server.tests;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.quality.NumberList;
import dev.wellspring.quality.Sample;
import dev.wellspring.quality.hypothesis.Examination;
import dev.wellspring.quality.hypothesis.Model;
import dev.wellspring.quality.resolution.Stated;
import dev.wellspring.quality.upload.body.Dataset;
import dev.wellspring.quality.upload.body.ReadOptions;
import dev.wellspring.server.platform.limits.Limits;

/** An upload's values, and the law that they are to be tested against. */
record Observations(Dataset dataset, Sample values, Model model) {
    static ReadOptions options(Arguments arguments, Limits limits) {
        return ReadOptions.of(arguments, limits.unpackedBytes()).withWordBits(Models.wordBits(Models.of(arguments)));
    }

    /** {@code anyValues} says that the test needs no law, and so takes values outside [0, 1] without one. */
    static Observations of(Dataset dataset, Arguments arguments, boolean anyValues, Budget budget) {
        if (dataset.areCounts()) {
            throw new BadInputException("observed", "counts are only for the chi-square test. Send values instead.");
        }
        int width = dataset.width();
        if (arguments.has("distribution") || (anyValues && !arguments.has("dropBits"))) {
            return new Observations(dataset, dataset.values(), Models.of(arguments));
        }
        if (width > Integer.SIZE || (width > 0 && arguments.has("dropBits"))) {
            return new Observations(
                    dataset,
                    NumberList.copyOf(dataset.values().map(() -> x -> Math.scalb(x, -width)), budget),
                    Models.of(arguments));
        }
        if (width == 0) {
            dataset.requireUniforms();
        }
        return new Observations(dataset, dataset.values(), Models.of(arguments, width));
    }

    Examination examination(Arguments arguments, Budget budget) {
        return new Examination(values, model, Stated.of(arguments), "body", budget);
    }
}
