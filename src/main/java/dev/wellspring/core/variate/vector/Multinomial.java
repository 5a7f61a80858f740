package dev.wellspring.core.variate.vector;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Distribution;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.core.variate.discrete.Binomial;
import dev.wellspring.core.variate.discrete.Weights;

/** The multinomial law, as a chain of binomials: Davis, Computational Statistics and Data Analysis 16 (1993). */
public record Multinomial(double n, double[] probabilities) implements Distribution {
    public static final Family<Multinomial> FAMILY = Family.of(
                    "multinomial",
                    Family.Group.VECTOR,
                    "How many of n trials fall in each class.",
                    a -> new Multinomial(
                            a.number("n"), Weights.probabilities("probabilities", a.numbers("probabilities"))),
                    Parameter.integer("n", "The number of trials.", 0, Binomial.MAX_TRIALS)
                            .withExample("10"),
                    Parameter.numbers("probabilities", "One for each class. They sum to 1.")
                            .within(0, 1)
                            .withExample("0.2,0.3,0.5"))
            .method(Method.onUniforms(
                            "conditional",
                            "Each count is binomial, given those before it.",
                            "varies",
                            Multinomial::sampler)
                    .with(Method.Trait.MONOTONE))
            .limits("At most " + VectorSampler.MAX_DIMENSION + " classes.");

    public Multinomial {
        if (probabilities.length > VectorSampler.MAX_DIMENSION) {
            throw new BadInputException(
                    "probabilities", "must have at most " + VectorSampler.MAX_DIMENSION + " elements.");
        }
    }

    @Override
    public int dimension() {
        return probabilities.length;
    }

    @Override
    public boolean isIntegral() {
        return true;
    }

    private Sampler sampler() {
        // Summed from the end, the last possible class has a conditional probability of exactly 1.
        double[] conditional = new double[probabilities.length];
        double later = 0;
        for (int i = conditional.length - 1; i >= 0; i--) {
            later += probabilities[i];
            conditional[i] = later == 0 ? 0 : probabilities[i] / later;
        }
        return VectorSampler.of(conditional.length, Sampler.VARIES, (source, trials, counts, at) -> {
            double left = n;
            for (int i = 0; i < conditional.length; i++) {
                counts[at + i] = conditional[i] == 1
                        ? left
                        : Binomial.draw(left, conditional[i]).next(source, trials);
                left -= counts[at + i];
            }
        });
    }
}
