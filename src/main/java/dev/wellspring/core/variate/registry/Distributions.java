package dev.wellspring.core.variate.registry;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Variate;
import dev.wellspring.core.variate.composed.Mixture;
import dev.wellspring.core.variate.composed.NestedSpecs;
import dev.wellspring.core.variate.composed.Shifted;
import dev.wellspring.core.variate.composed.Truncated;
import dev.wellspring.core.variate.continuous.Beta;
import dev.wellspring.core.variate.continuous.Cauchy;
import dev.wellspring.core.variate.continuous.Exponential;
import dev.wellspring.core.variate.continuous.FisherF;
import dev.wellspring.core.variate.continuous.Gamma;
import dev.wellspring.core.variate.continuous.Gumbel;
import dev.wellspring.core.variate.continuous.InverseGaussian;
import dev.wellspring.core.variate.continuous.Laplace;
import dev.wellspring.core.variate.continuous.Logistic;
import dev.wellspring.core.variate.continuous.Lognormal;
import dev.wellspring.core.variate.continuous.NonstationaryPoisson;
import dev.wellspring.core.variate.continuous.Normal;
import dev.wellspring.core.variate.continuous.Pareto;
import dev.wellspring.core.variate.continuous.PoissonProcess;
import dev.wellspring.core.variate.continuous.Power;
import dev.wellspring.core.variate.continuous.Rayleigh;
import dev.wellspring.core.variate.continuous.StudentT;
import dev.wellspring.core.variate.continuous.Triangular;
import dev.wellspring.core.variate.continuous.TruncatedNormal;
import dev.wellspring.core.variate.continuous.Uniform;
import dev.wellspring.core.variate.continuous.VonMises;
import dev.wellspring.core.variate.continuous.Weibull;
import dev.wellspring.core.variate.custom.FromCdf;
import dev.wellspring.core.variate.custom.FromDensity;
import dev.wellspring.core.variate.custom.PiecewiseLinear;
import dev.wellspring.core.variate.custom.Transform;
import dev.wellspring.core.variate.discrete.Binomial;
import dev.wellspring.core.variate.discrete.FiniteDiscrete;
import dev.wellspring.core.variate.discrete.Geometric;
import dev.wellspring.core.variate.discrete.Hypergeometric;
import dev.wellspring.core.variate.discrete.NegativeBinomial;
import dev.wellspring.core.variate.discrete.Poisson;
import dev.wellspring.core.variate.discrete.UniformInteger;
import dev.wellspring.core.variate.discrete.Zipf;
import dev.wellspring.core.variate.vector.Dirichlet;
import dev.wellspring.core.variate.vector.GaussianCopula;
import dev.wellspring.core.variate.vector.Multinomial;
import dev.wellspring.core.variate.vector.MultivariateNormal;
import dev.wellspring.core.variate.vector.Permutation;
import dev.wellspring.core.variate.vector.Region;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The registries of distributions. */
public final class Distributions {
    public static final NestedSpecs PARTS =
            new NestedSpecs((parameter, text) -> parse(Distributions.SCALARS, parameter, text));

    public static final Registry<Family<?>> SCALARS = new Registry<>(
            "distribution",
            withTables(
                    Uniform.FAMILY,
                    Exponential.FAMILY,
                    Rayleigh.FAMILY,
                    Normal.FAMILY,
                    TruncatedNormal.FAMILY,
                    Lognormal.FAMILY,
                    Weibull.FAMILY,
                    Gamma.FAMILY,
                    Gamma.ERLANG,
                    Beta.FAMILY,
                    Gamma.CHI_SQUARE,
                    StudentT.FAMILY,
                    FisherF.FAMILY,
                    Cauchy.FAMILY,
                    Laplace.FAMILY,
                    Logistic.FAMILY,
                    Gumbel.FAMILY,
                    Pareto.FAMILY,
                    Triangular.FAMILY,
                    Beta.PERT,
                    Power.FAMILY,
                    InverseGaussian.FAMILY,
                    VonMises.FAMILY,
                    UniformInteger.FAMILY,
                    Binomial.BERNOULLI,
                    Binomial.FAMILY,
                    Poisson.FAMILY,
                    Geometric.FAMILY,
                    NegativeBinomial.FAMILY,
                    Hypergeometric.FAMILY,
                    Zipf.FAMILY,
                    FiniteDiscrete.FAMILY,
                    FiniteDiscrete.EMPIRICAL,
                    PiecewiseLinear.FAMILY,
                    FromCdf.FAMILY.tabulated(),
                    FromDensity.family(Distributions::proposal).tabulated(),
                    Transform.FAMILY,
                    Truncated.family(PARTS),
                    Mixture.family(PARTS),
                    Shifted.family(PARTS),
                    FiniteDiscrete.CONSTANT,
                    PoissonProcess.FAMILY,
                    NonstationaryPoisson.FAMILY));

    public static final Registry<Family<?>> VECTORS = new Registry<>(
            "vector",
            List.of(
                    Region.BOX,
                    Region.BALL,
                    Region.SPHERE,
                    Region.POLAR_DISC,
                    MultivariateNormal.FAMILY,
                    GaussianCopula.family(PARTS),
                    Dirichlet.FAMILY,
                    Multinomial.FAMILY,
                    Permutation.FAMILY));

    public static final Registry<Family<?>> ALL = new Registry<>(
            "distribution",
            Stream.concat(SCALARS.all().stream(), VECTORS.all().stream()).toList());

    private Distributions() {}

    /** Resolves the spec that was the value of {@code parameter}. */
    public static Variate parse(Registry<Family<?>> registry, String parameter, String text) {
        Spec spec = Spec.parse(parameter, text);
        return registry.get(spec.name(), parameter).configure(spec, parameter);
    }

    private static List<Family<?>> withTables(Family<?>... families) {
        return Arrays.stream(families)
                .<Family<?>>map(family -> family.group() == Family.Group.CONTINUOUS ? family.tabulated() : family)
                .toList();
    }

    /** The group is checked before the spec is built, so that proposals cannot nest without end. */
    private static Variate proposal(String text) {
        if (SCALARS.get(Spec.parse("proposal", text).name(), "proposal").group() != Family.Group.CONTINUOUS) {
            throw new BadInputException("proposal", "must be one of the continuous laws in /v1/distributions.");
        }
        return parse(SCALARS, "proposal", text);
    }
}
