package dev.wellspring.core.variate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wellspring.core.address.Address;
import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import java.util.Arrays;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComposedLawsTest {
    private static final Client CLIENT = RunningService.shared().client();
    private static final double[] LEVELS = {1e-9, 0.01, 0.3, 0.5, 0.9, 0.999999};

    private static Law law(String spec) {
        return Core.variate(spec).distribution().law().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gamma(shape=2.5)|500",
                "normal|30",
                "student-t(df=3)|1e6",
                "lognormal|1e8",
                "weibull(shape=0.5)|1e5",
                "pareto(shape=1.5)|1e20",
                "logistic|100",
                "gumbel|50",
                "laplace|300",
                "f(df1=3,df2=8)|1e5",
                "beta(alpha=2,beta=40)|0.9",
                "exponential|8"
            })
    void aFarUpperTailIsTheOracles(String whole, double min) {
        Variate variate = Core.variate(whole);
        ContinuousDistribution oracle = Oracles.continuous(variate.family().id(), variate.arguments());
        Law law = law("truncated(of=" + whole + ",min=" + min + ")");
        for (double u : LEVELS) {
            double x = law.quantile(u);
            assertThat(oracle.survivalProbability(x) / oracle.survivalProbability(min))
                    .isCloseTo(1 - u, within(1e-9 * (1 - u) + 1e-15));
            assertThat(law.cdf(x)).isCloseTo(u, within(1e-9));
            assertThat(law.density(x))
                    .isCloseTo(oracle.density(x) / oracle.survivalProbability(min), withinPercentage(1e-6));
        }
    }

    @Test
    void tailsPastTheRangeOfADoubleAndNarrowIntervals() {
        for (double u : LEVELS) {
            assertThat(Oracles.farTail(-law("truncated(of=normal,max=-200)").quantile(u), 200))
                    .isCloseTo(1 - u, within(1e-8));
            assertThat(law("truncated(of=exponential,min=5000)").quantile(u))
                    .isCloseTo(5000 - Math.log1p(-u), within(1e-9));
            assertThat(law("truncated(of=normal,min=0,max=1e-12)").quantile(u)).isCloseTo(1e-12 * u, within(1e-24));
            assertThat(law("truncated(of=geometric(p=1e-6),min=1e8)").quantile(u))
                    .isCloseTo(1e8 + Math.floor(Math.log1p(-u) / Math.log1p(-1e-6)), within(1.0));
        }
    }

    @Test
    void aDiscreteLawKeepsBothEnds() {
        Address edges = Core.address("table(u=0:0.5:0.9999999999999999)", "");
        assertThat(Core.values(edges, "truncated(of=integer(min=1,max=10),min=3.5,max=6)", 3))
                .containsExactly(4, 5, 6);
        assertThat(Core.values(
                        edges, "truncated(of=discrete(values=0.1:0.2:0.7:0.9,weights=7:1:3:1),min=0.15,max=0.8)", 3))
                .containsExactly(0.2, 0.7, 0.7);
        assertThat(Core.values(edges, "truncated(of=binomial(n=9,p=0.3),min=4,max=4)", 3))
                .containsOnly(4);
        PoissonDistribution poisson = PoissonDistribution.of(50);
        assertThat(law("truncated(of=poisson(mean=50),min=200)").cdf(201))
                .isCloseTo(poisson.probability(199, 201) / poisson.survivalProbability(199), within(1e-11));
    }

    @Test
    void aZeroInflatedLawIsDrawnAndTested() {
        String spec = "mixture(of=bernoulli(p=0):exponential,weights=1:3,method=inversion)";
        assertThat(Core.values(Core.address("table(u=0.25:0.625)", ""), spec, 2))
                .containsExactly(new double[] {0, Math.log(2)}, within(1e-14));
        String test = "/v1/tests/kolmogorov-smirnov?seed=1&variate=" + Client.encode(spec);
        assertThat(CLIENT.get(test).field("rejected")).isEqualTo("false");
        assertThat(CLIENT.get(test + "&distribution=" + Client.encode(spec.replace("1:3", "1:4")))
                        .field("rejected"))
                .isEqualTo("true");
    }

    @Test
    void arrivalsFollowTheirRate() {
        double[] times = Core.values(
                Core.address("philox4x64", "1"),
                "nonstationary-poisson(times=0:8:12:20,rates=0:3:1:0,period=24,start=30)",
                200_000);
        assertThat(times).isSorted();
        assertThat(Arrays.stream(times).allMatch(time -> time > 30 && time % 24 >= 8 && time % 24 <= 20))
                .isTrue();
        assertThat((double) Arrays.stream(times).filter(time -> time % 24 < 12).count() / times.length)
                .isCloseTo(0.6, within(0.005));
        assertThat(times[times.length - 1] / 24 * 20).isCloseTo(200_000, within(2000.0));
    }

    @Test
    void aCopulaIsCorrelatedNormalsThroughTheMarginals() {
        Address address = Core.address("philox4x64", "1");
        double[] normals = Core.values(address, "multivariate-normal(mean=0:0,covariance=1:-0.7:-0.7:1)", 500);
        double[] values = Core.values(
                address,
                "gaussian-copula(marginals=poisson(mean=4):weibull(shape=2,scale=3),correlation=1:-0.7:-0.7:1)",
                500);
        for (int i = 0; i < values.length; i += 2) {
            assertThat(values[i])
                    .isEqualTo(PoissonDistribution.of(4)
                            .inverseCumulativeProbability(
                                    NormalDistribution.of(0, 1).cumulativeProbability(normals[i])));
            assertThat(WeibullDistribution.of(2, 3).cumulativeProbability(values[i + 1]))
                    .isCloseTo(NormalDistribution.of(0, 1).cumulativeProbability(normals[i + 1]), within(1e-12));
        }
    }

    @Test
    void aNestedSpecWorksWhereverASpecDoes() {
        String spec =
                "truncated(of=mixture(of=normal(mean=max(5,pi)):piecewise-linear(values=1:2:9),weights=2:1),min=4/pi)";
        double[] values = Core.values(Core.address("philox4x64", "1", "substream", "a"), spec, 10);
        String encoded = Client.encode(spec);
        CLIENT.put("/v1/streams/composed", "{'seed':1}").ok();
        Reply draw = CLIENT.post("/v1/streams/composed/substreams/a/draws", "{'distribution':'" + spec + "'}");
        assertThat(draw.values())
                .isEqualTo(values)
                .isEqualTo(CLIENT.get(draw.field("replay")).values());
        assertThat(CLIENT.get("/v1/batches?seed=1&substream=a&substreams=2&distribution=" + encoded)
                        .ok()
                        .at("/values/0/9")
                        .asDouble())
                .isEqualTo(values[9]);
        assertThat(CLIENT.get("/v1/batteries/basic?seed=1&count=2000&variate=" + encoded)
                        .field("rejected"))
                .isEqualTo("false");
        assertThat(CLIENT.get("/v1/curves?u=0&distribution=" + encoded)
                        .ok()
                        .at("/quantile/0")
                        .asDouble())
                .isEqualTo(4 / Math.PI);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "truncated(of=exponential,max=-1)|empty",
                "truncated(of=poisson(mean=2),min=1.2,max=1.8)|empty",
                "truncated(of=normal,min=1,max=1)|empty",
                "truncated(of=mixture(of=uniform:uniform(min=5,max=6)),min=2,max=3)|empty",
                "truncated(of=normal(method=ziggurat),min=0)|Leave the method out",
                "truncated(of=poisson-process,min=0)|known CDF",
                "truncated(of=truncated(of=truncated(of=truncated(of=truncated(of=truncated(of=normal))))))|deeper than the limit",
                "mixture(of=normal:cauchy,weights=1:-1)|weights",
                "mixture(of=normal:cauchy,weights=1)|2 components",
                "piecewise-linear(values=1:2:3:4,cdf=0:0.6:0.5:1)|never fall",
                "nonstationary-poisson(times=0:1,rates=1:-1)|rates",
                "nonstationary-poisson(times=0:1,rates=1:0)|arrivals that occur",
                "gaussian-copula(marginals=normal:normal:normal,correlation=1:0.9:-0.9:0.9:1:0.9:-0.9:0.9:1)|not positive definite",
                "gaussian-copula(marginals=normal:normal,correlation=0.5:0:0:1)|diagonal",
                "exponential(mean=2,rate=2)|cannot be given with rate",
                "lognormal(mean=2)|sd is required",
                "normal(sd=1/0)|must be finite"
            })
    void faultsAreNamed(String spec, String words) {
        CLIENT.get("/v1/batches?seed=1&replications=1&distribution=" + Client.encode(spec))
                .isProblem(400, words);
    }
}
