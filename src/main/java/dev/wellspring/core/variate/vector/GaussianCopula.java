package dev.wellspring.core.variate.vector;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.Gaussian;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Distribution;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.RejectionCounter;
import dev.wellspring.core.variate.composed.NestedSpecs;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Correlated values with any marginal laws. Cario and Nelson's NORTA (1997), with the normals' own correlation given. */
public final class GaussianCopula implements Distribution {
    private final Law[] marginals;
    private final double[][] columns;

    public static Family<GaussianCopula> family(NestedSpecs parts) {
        return Family.of(
                        "gaussian-copula",
                        Family.Group.VECTOR,
                        "Correlated values, each with a law of its own.",
                        a -> new GaussianCopula(a, parts),
                        Parameter.specs("marginals", "The spec of each coordinate's law.")
                                .withExample("exponential(rate=2),gamma(shape=3)"),
                        Parameter.matrix(
                                        "correlation",
                                        "The correlation of the underlying normals, row after row. It is positive definite.")
                                .within(-1, 1)
                                .withExample("1,0.6,0.6,1"))
                .method(Method.<GaussianCopula>onUniforms(
                                "cholesky",
                                "Correlated normals, each through the normal CDF and its marginal's inverse.",
                                "dimension",
                                law -> VectorSampler.of(law.dimension(), law.dimension(), law::next))
                        .with(Method.Trait.MONOTONE))
                .limits("At most " + NestedSpecs.MAX_LAWS + " laws in all.");
    }

    private GaussianCopula(Arguments arguments, NestedSpecs parts) {
        marginals = parts.of("marginals", arguments.specs("marginals")).stream()
                .map(variate -> variate.inverse("marginals"))
                .toArray(Law[]::new);
        int n = marginals.length;
        double[] correlation = arguments.numbers("correlation");
        if (correlation.length != n * n
                || IntStream.range(0, n).anyMatch(i -> Math.abs(correlation[i * n + i] - 1) > 1e-9)) {
            throw new BadInputException(
                    "correlation",
                    "must have " + n + " rows of " + n + ", one for each marginal, and 1 along its diagonal.");
        }
        try {
            columns = Cholesky.columns(correlation, n);
        } catch (BadInputException e) {
            throw e.fault().contains("symmetric") ? new BadInputException("correlation", e.fault()) : notDefinite();
        }
        if (Arrays.stream(columns[n - 1]).allMatch(entry -> entry == 0)) {
            throw notDefinite();
        }
    }

    private static BadInputException notDefinite() {
        return new BadInputException(
                "correlation",
                "is not positive definite: its entries contradict each other, or make one coordinate a function of others.");
    }

    @Override
    public int dimension() {
        return marginals.length;
    }

    @Override
    public boolean isIntegral() {
        return Arrays.stream(marginals).allMatch(Law::isIntegral);
    }

    private void next(Source source, RejectionCounter trials, double[] values, int at) {
        MultivariateNormal.correlated(columns, source, values, at);
        for (int i = 0; i < marginals.length; i++) {
            values[at + i] = marginals[i].invert(Math.min(Output.BELOW_ONE, Gaussian.cdf(values[at + i])));
        }
    }
}
