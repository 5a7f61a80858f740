package dev.wellspring.core.variate.vector;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.IncompleteBeta;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Distribution;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.core.variate.continuous.MarsagliaTsang;
import java.util.Arrays;

/** The Dirichlet law, as gamma variates over their sum. They are scaled in logarithms, since tiny shapes underflow. */
public record Dirichlet(double[] alpha) implements Distribution {
    public static final Family<Dirichlet> FAMILY = Family.of(
                    "dirichlet",
                    Family.Group.VECTOR,
                    "Shares that sum to 1.",
                    a -> new Dirichlet(a.numbers("alpha")),
                    Parameter.numbers("alpha", "The concentration of each share.")
                            .within(1e-6, 1e9)
                            .withExample("2,3,5"))
            .method(Method.onBits(
                    "gamma-ratio", "Gamma variates by Marsaglia and Tsang (2000), over their sum.", Dirichlet::gammas))
            .method(Method.onUniforms(
                    "inversion",
                    "Breaks a stick by beta variates made by inversion.",
                    "dimension - 1",
                    Dirichlet::sticks))
            .limits("From 2 to " + VectorSampler.MAX_DIMENSION + " shares.");

    public Dirichlet {
        if (alpha.length < 2 || alpha.length > VectorSampler.MAX_DIMENSION) {
            throw new BadInputException("alpha", "must have from 2 to " + VectorSampler.MAX_DIMENSION + " elements.");
        }
    }

    @Override
    public int dimension() {
        return alpha.length;
    }

    private Sampler gammas() {
        MarsagliaTsang[] gammas =
                Arrays.stream(alpha).mapToObj(MarsagliaTsang::new).toArray(MarsagliaTsang[]::new);
        boolean inLogs = Arrays.stream(alpha).anyMatch(shape -> shape < 1);
        return VectorSampler.of(alpha.length, Sampler.VARIES, (source, trials, shares, at) -> {
            double sum = 0;
            if (inLogs) {
                double largest = Double.NEGATIVE_INFINITY;
                for (int i = 0; i < gammas.length; i++) {
                    shares[at + i] = gammas[i].nextLog(source, trials);
                    largest = Math.max(largest, shares[at + i]);
                }
                for (int i = at; i < at + gammas.length; i++) {
                    shares[i] = Elementary.exp(shares[i] - largest);
                    sum += shares[i];
                }
            } else {
                for (int i = 0; i < gammas.length; i++) {
                    shares[at + i] = gammas[i].next(source, trials);
                    sum += shares[at + i];
                }
            }
            for (int i = at; i < at + gammas.length; i++) {
                shares[i] /= sum;
            }
        });
    }

    private Sampler sticks() {
        IncompleteBeta[] breaks = new IncompleteBeta[alpha.length - 1];
        double later = 0;
        for (int i = breaks.length - 1; i >= 0; i--) {
            later += alpha[i + 1];
            breaks[i] = new IncompleteBeta(alpha[i], later);
        }
        return VectorSampler.of(alpha.length, breaks.length, (source, trials, shares, at) -> {
            double left = 1;
            for (int i = 0; i < breaks.length; i++) {
                double u = Law.positive(source.nextUniform());
                double odds = breaks[i].odds(u, 1 - u);
                shares[at + i] = left / (1 + 1 / odds);
                left /= 1 + odds;
            }
            shares[at + breaks.length] = left;
        });
    }
}
