package dev.wellspring.bench;

import java.util.Map;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source32.RandomIntSource;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.apache.commons.rng.sampling.UnitSphereSampler;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.BoxMullerNormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousUniformSampler;
import org.apache.commons.rng.sampling.distribution.DirichletSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteUniformSampler;
import org.apache.commons.rng.sampling.distribution.GeometricSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.InverseTransformParetoSampler;
import org.apache.commons.rng.sampling.distribution.LargeMeanPoissonSampler;
import org.apache.commons.rng.sampling.distribution.LogNormalSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaNormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.MarsagliaTsangWangDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.RejectionInversionZipfSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.sampling.shape.UnitBallSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.probdist.BinomialDist;
import umontreal.ssj.probdist.DiscreteDistribution;
import umontreal.ssj.probdist.HypergeometricDist;
import umontreal.ssj.probdist.NegativeBinomialDist;
import umontreal.ssj.probdist.PoissonDist;
import umontreal.ssj.randvar.BernoulliGen;
import umontreal.ssj.randvar.BetaRejectionLoglogisticGen;
import umontreal.ssj.randvar.BinomialGen;
import umontreal.ssj.randvar.CauchyGen;
import umontreal.ssj.randvar.ChiSquareGen;
import umontreal.ssj.randvar.ErlangConvolutionGen;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.FisherFGen;
import umontreal.ssj.randvar.GammaAcceptanceRejectionGen;
import umontreal.ssj.randvar.GeometricGen;
import umontreal.ssj.randvar.GumbelGen;
import umontreal.ssj.randvar.HypergeometricGen;
import umontreal.ssj.randvar.InverseGaussianMSHGen;
import umontreal.ssj.randvar.LaplaceGen;
import umontreal.ssj.randvar.LogisticGen;
import umontreal.ssj.randvar.LognormalGen;
import umontreal.ssj.randvar.NegativeBinomialGen;
import umontreal.ssj.randvar.NormalACRGen;
import umontreal.ssj.randvar.NormalBoxMullerGen;
import umontreal.ssj.randvar.NormalGen;
import umontreal.ssj.randvar.NormalPolarGen;
import umontreal.ssj.randvar.ParetoGen;
import umontreal.ssj.randvar.PoissonGen;
import umontreal.ssj.randvar.PowerGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.randvar.RayleighGen;
import umontreal.ssj.randvar.StudentPolarGen;
import umontreal.ssj.randvar.TriangularGen;
import umontreal.ssj.randvar.UniformGen;
import umontreal.ssj.randvar.WeibullGen;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.rng.MT19937;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.rng.RandomStreamBase;

/**
 * Each library's fastest sampler for one of our specs or, where the spec names a method that they also have, that
 * method. All run on xoshiro256++, so that only the samplers are compared.
 */
final class Peers {
    /** Commons RNG beside the library, as against the service's blocks. */
    static final String SINGLY = "singly";

    private static final double[] VALUES = {1, 2, 3, 4, 5, 6, 7, 8};
    private static final double[] PROBABILITIES = {0.3, 0.2, 0.15, 0.1, 0.1, 0.05, 0.05, 0.05};

    static final Map<String, RandomSource> GENERATORS = Map.ofEntries(
            Map.entry("philox4x64", RandomSource.PHILOX_4X64),
            Map.entry("xoshiro256pp", RandomSource.XO_SHI_RO_256_PP),
            Map.entry("splitmix64", RandomSource.SPLIT_MIX_64),
            Map.entry("mt19937", RandomSource.MT),
            Map.entry("mt19937-64", RandomSource.MT_64),
            Map.entry("java-random(bits=32)", RandomSource.JDK));

    private Peers() {}

    /** Null where the library, {@code commons} or {@code ssj}, has nothing for the spec. */
    static @Nullable Block block(String library, String spec) {
        UniformRandomProvider xoshiro = RandomSource.XO_SHI_RO_256_PP.create(1L);
        if (library.equals(SINGLY)) {
            RandomSource generator = GENERATORS.get(spec);
            DoubleSupplier next = generator != null ? generator.create(1L)::nextDouble : commonsScalar(spec, xoshiro);
            return next == null || spec.equals(Ours.NO_MISSES) ? null : Block.ofValues(next);
        }
        return library.equals("commons") ? commons(spec, xoshiro) : ssj(spec, xoshiro);
    }

    private static @Nullable Block commons(String spec, UniformRandomProvider rng) {
        RandomSource generator = GENERATORS.get(spec);
        if (generator != null) {
            UniformRandomProvider own = generator.create(1L);
            return Block.ofOutputs(own instanceof RandomIntSource ? own::nextInt : own::nextLong);
        }
        return switch (spec) {
            case "sphere(dimension=3,method=ziggurat)" -> Block.ofTriples(UnitSphereSampler.of(rng, 3)::sample);
            case "ball(dimension=3,method=rejection)" -> Block.ofTriples(UnitBallSampler.of(rng, 3)::sample);
            case "dirichlet(alpha=2:3:5)" -> Block.ofTriples(DirichletSampler.of(rng, 2, 3, 5)::sample);
            case "permutation(n=52)" -> Block.ofPermutations(52, new PermutationSampler(rng, 52, 52)::sample);
            default -> {
                DoubleSupplier sampler = commonsScalar(spec, rng);
                yield sampler == null ? null : Block.ofValues(sampler);
            }
        };
    }

    private static @Nullable Block ssj(String spec, UniformRandomProvider rng) {
        return switch (spec) {
            case "mrg32k3a" -> Block.ofValues(new MRG32k3a()::nextDouble);
            case "mt19937" -> Block.ofValues(new MT19937(new MRG32k3a())::nextDouble);
            default -> {
                RandomVariateGen sampler = ssjScalar(spec, new Adapter(rng));
                yield sampler == null ? null : Block.ofValues(sampler::nextDouble);
            }
        };
    }

    private static @Nullable DoubleSupplier commonsScalar(String spec, UniformRandomProvider rng) {
        return switch (spec) {
            case "uniform(min=2,max=5)" -> ContinuousUniformSampler.of(rng, 2, 5)::sample;
            case "normal(method=ziggurat)" -> ZigguratSampler.NormalizedGaussian.of(rng)::sample;
            case "normal(method=polar)" -> new MarsagliaNormalizedGaussianSampler(rng)::sample;
            case "normal(method=box-muller)" -> new BoxMullerNormalizedGaussianSampler(rng)::sample;
            case "exponential(method=ziggurat)", Ours.NO_MISSES -> ZigguratSampler.Exponential.of(rng)::sample;
            case "lognormal(method=ziggurat)" ->
                LogNormalSampler.of(ZigguratSampler.NormalizedGaussian.of(rng), 0, 1)::sample;
            case "gamma(shape=2.5)" -> AhrensDieterMarsagliaTsangGammaSampler.of(rng, 2.5, 1)::sample;
            case "gamma(shape=0.5)" -> AhrensDieterMarsagliaTsangGammaSampler.of(rng, 0.5, 1)::sample;
            case "beta(alpha=2,beta=5)" -> ChengBetaSampler.of(rng, 2, 5)::sample;
            case "student-t(df=5)" -> TSampler.of(rng, 5)::sample;
            case "pareto(shape=3)" -> InverseTransformParetoSampler.of(rng, 1, 3)::sample;
            case "integer(max=999)" -> DiscreteUniformSampler.of(rng, 0, 999)::sample;
            case "poisson(mean=4)" -> MarsagliaTsangWangDiscreteSampler.Poisson.of(rng, 4)::sample;
            case "poisson(mean=1e7)" -> LargeMeanPoissonSampler.of(rng, 1e7)::sample;
            case "binomial(n=100,p=0.3)" -> MarsagliaTsangWangDiscreteSampler.Binomial.of(rng, 100, 0.3)::sample;
            case "geometric(p=0.2)" -> GeometricSampler.of(rng, 0.2)::sample;
            case "zipf(n=1e6,exponent=1.2)" -> RejectionInversionZipfSampler.of(rng, 1_000_000, 1.2)::sample;
            case "discrete(method=inversion)" -> GuideTableDiscreteSampler.of(rng, PROBABILITIES)::sample;
            case "discrete(method=alias)" -> AliasMethodDiscreteSampler.of(rng, PROBABILITIES)::sample;
            default -> null;
        };
    }

    private static @Nullable RandomVariateGen ssjScalar(String spec, RandomStream s) {
        return switch (spec) {
            case "uniform(min=2,max=5)" -> new UniformGen(s, 2, 5);
            case "normal(method=inversion)" -> new NormalGen(s);
            case "normal(method=ziggurat)" -> new NormalACRGen(s);
            case "normal(method=polar)" -> new NormalPolarGen(s);
            case "normal(method=box-muller)" -> new NormalBoxMullerGen(s);
            case "exponential(method=inversion)" -> new ExponentialGen(s, 1);
            case "lognormal(method=inversion)" -> new LognormalGen(s);
            case "gamma(shape=2.5)" -> new GammaAcceptanceRejectionGen(s, 2.5, 1);
            case "gamma(shape=0.5)" -> new GammaAcceptanceRejectionGen(s, 0.5, 1);
            case "erlang(k=3)" -> new ErlangConvolutionGen(s, 3, 1);
            case "chi-square(df=5)" -> new ChiSquareGen(s, 5);
            case "beta(alpha=2,beta=5)" -> new BetaRejectionLoglogisticGen(s, 2, 5);
            case "student-t(df=5)" -> new StudentPolarGen(s, 5);
            case "f(df1=5,df2=12)" -> new FisherFGen(s, 5, 12);
            case "pareto(shape=3)" -> new ParetoGen(s, 3, 1);
            case "rayleigh" -> new RayleighGen(s, 1);
            case "weibull(shape=1.5)" -> new WeibullGen(s, 1.5);
            case "cauchy" -> new CauchyGen(s);
            case "laplace" -> new LaplaceGen(s);
            case "logistic" -> new LogisticGen(s);
            case "gumbel" -> new GumbelGen(s);
            case "triangular(mode=0.3)" -> new TriangularGen(s, 0.3);
            case "power(exponent=2.5)" -> new PowerGen(s, 2.5);
            case "inverse-gaussian(shape=2)" -> new InverseGaussianMSHGen(s, new NormalACRGen(s), 1, 2);
            case "bernoulli(p=0.3)" -> new BernoulliGen(s, 0.3);
            case "poisson(mean=4)" -> new PoissonGen(s, new PoissonDist(4));
            case "binomial(n=100,p=0.3)" -> new BinomialGen(s, new BinomialDist(100, 0.3));
            case "geometric(p=0.2)" -> new GeometricGen(s, 0.2);
            case "negative-binomial(r=5,p=0.4)" -> new NegativeBinomialGen(s, new NegativeBinomialDist(5, 0.4));
            case "hypergeometric(population=50,successes=20,draws=10)" ->
                new HypergeometricGen(s, new HypergeometricDist(20, 50, 10));
            case "discrete(method=inversion)" ->
                new RandomVariateGen(s, new DiscreteDistribution(VALUES, PROBABILITIES, VALUES.length));
            default -> null;
        };
    }

    private static final class Adapter extends RandomStreamBase {
        private final UniformRandomProvider rng;

        Adapter(UniformRandomProvider rng) {
            this.rng = rng;
        }

        @Override
        protected double nextValue() {
            return rng.nextDouble();
        }

        @Override
        public void resetStartStream() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void resetStartSubstream() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void resetNextSubstream() {
            throw new UnsupportedOperationException();
        }

        @Override
        public String toString() {
            return "xoshiro256++";
        }
    }
}
