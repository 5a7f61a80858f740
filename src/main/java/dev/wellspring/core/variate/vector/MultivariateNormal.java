package dev.wellspring.core.variate.vector;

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
import java.util.Arrays;

/** The multivariate normal law, as the mean plus a Cholesky factor times standard normals. */
public final class MultivariateNormal implements Distribution {
    private static final int MAX_DIMENSION = 1000;

    public static final Family<MultivariateNormal> FAMILY = Family.of(
                    "multivariate-normal",
                    Family.Group.VECTOR,
                    "Correlated normals.",
                    MultivariateNormal::new,
                    Parameter.numbers("mean", "The mean of each coordinate.")
                            .within(-Parameter.MAX_SCALE, Parameter.MAX_SCALE)
                            .withExample("0,0"),
                    Parameter.matrix(
                                    "covariance",
                                    "The matrix, row after row. It is symmetric and positive semi-definite.")
                            .withExample("1,0.8,0.8,1"))
            .method(Method.<MultivariateNormal>onUniforms(
                            "cholesky",
                            "The lower Cholesky factor times normals made by inversion.",
                            "dimension",
                            law -> VectorSampler.of(law.dimension(), law.dimension(), law::next))
                    .with(Method.Trait.MONOTONE))
            .limits("At most " + MAX_DIMENSION + " dimensions.");

    private final double[] mean;
    private final double[][] columns;

    private MultivariateNormal(Arguments arguments) {
        mean = arguments.numbers("mean");
        double[] covariance = arguments.numbers("covariance");
        if (mean.length > MAX_DIMENSION || covariance.length != mean.length * mean.length) {
            throw new BadInputException(
                    "covariance",
                    "must have n^2 elements for a mean of n, up to n = " + MAX_DIMENSION + ", but has "
                            + covariance.length + " for " + mean.length + ".");
        }
        columns = Cholesky.columns(covariance, mean.length);
    }

    @Override
    public int dimension() {
        return mean.length;
    }

    private void next(Source source, RejectionCounter trials, double[] values, int at) {
        correlated(columns, source, values, at);
        for (int i = 0; i < mean.length; i++) {
            values[at + i] += mean[i];
        }
    }

    /** A factor times standard normals. */
    static void correlated(double[][] columns, Source source, double[] values, int at) {
        Arrays.fill(values, at, at + columns.length, 0);
        for (double[] column : columns) {
            double z = Gaussian.quantile(Law.positive(source.nextUniform()));
            for (int i = 0; i < column.length; i++) {
                values[at + i] += column[i] * z;
            }
        }
    }
}
