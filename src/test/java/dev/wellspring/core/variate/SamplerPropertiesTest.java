package dev.wellspring.core.variate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.OutputLimit;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.discrete.Selections;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.server.platform.http.Urls;
import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
import dev.wellspring.support.Reply;
import dev.wellspring.support.RunningService;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/** What must hold of every distribution and method, and the classic faults that some are there to avoid or to show. */
class SamplerPropertiesTest {
    private static final Client CLIENT = RunningService.shared().client();

    private static double chiSquare(Collection<Long> counts) {
        return ChiSquareClasses.equal(counts.stream().mapToLong(count -> count).toArray())
                .pValue();
    }

    @ParameterizedTest
    @MethodSource("dev.wellspring.support.Core#samplers")
    void aRequestContinuesFromItsNextOffset(String text) {
        Spec spec = Spec.parse("spec", text);
        String url =
                Client.url(Urls.path(Distributions.ALL.get(spec.name())), spec.arguments()) + "&seed=7&substream=s";
        JsonNode whole = CLIENT.get(url + "&count=3000").ok();
        JsonNode first = CLIENT.get(url + "&count=1030").ok();
        String start = Distributions.ALL.get(spec.name()).group() == Family.Group.PROCESS
                ? "&start=" + first.at("/values/1029")
                : "";
        JsonNode rest = CLIENT.get(url + start + "&count=1970&offset="
                        + first.get("nextOffset").asString())
                .ok();
        assertThat(((ArrayNode) first.get("values"))
                        .addAll((ArrayNode) rest.get("values"))
                        .toString())
                .isEqualTo(whole.get("values").toString());
        JsonNode page = CLIENT.get(url + "&count=1999&discard=1001").ok();
        assertThat(page.get("values").valueStream().toList())
                .isEqualTo(whole.get("values").valueStream().skip(1001).toList());
        assertThat(rest.get("nextOffset").asString())
                .isEqualTo(page.get("nextOffset").asString())
                .isEqualTo(whole.get("nextOffset").asString())
                .isEqualTo(CLIENT.get(url + "&count=3000&format=summary").field("nextOffset"));
        assertThat(CLIENT.get(whole.get("replay").asString()).ok().toString()).isEqualTo(whole.toString());
    }

    @ParameterizedTest
    @MethodSource("dev.wellspring.support.Core#samplers")
    void aStuckGeneratorGivesValuesOrAnErrorThatNamesIt(String spec) {
        for (long word : new long[] {0, -1, Long.MIN_VALUE}) {
            Variate variate = Core.variate(spec);
            double[] values = new double[5 * variate.width()];
            try {
                variate.samplers()
                        .get()
                        .fill(
                                new Source(
                                        (outputs, count) -> Arrays.fill(outputs, word),
                                        Output.ofBits(64),
                                        false,
                                        OutputLimit.UNBOUNDED,
                                        16),
                                values,
                                5);
                assertThat(Arrays.stream(values)).allMatch(Double::isFinite);
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("generator");
            }
        }
    }

    @Test
    void rejectionIsEvenWhereScalingIsNot() {
        Map<String, double[]> expected =
                Map.of("rejection", new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0}, "inversion", new double[] {
                    3 / 8.0, 3 / 8.0, 2 / 8.0
                });
        expected.forEach((method, shares) -> {
            double[] found = new double[3];
            Arrays.stream(Core.values(
                            Core.address("mt19937", "1"), "integer(max=1610612735,method=" + method + ")", 1_000_000))
                    .forEach(x -> found[(int) (x % 3)] += 1e-6);
            assertThat(found).containsExactly(shares, within(0.002));
        });
    }

    /** Over a whole period of a tiny generator, an unbiased method gives every value equally often. */
    @Test
    void rejectionIsExactOnAnyRange() {
        assertThat(Arrays.stream(Core.values(Core.address("lcg(a=170,m=509)", "1"), "integer(min=1,max=6)", 504))
                        .boxed()
                        .collect(Collectors.groupingBy(x -> x, Collectors.counting()))
                        .values())
                .hasSize(6)
                .containsOnly(84L);
        assertThat(chiSquare(Arrays.stream(Core.values(Core.address("mt19937", "1"), "integer(max=7e12-1)", 70_000))
                        .boxed()
                        .collect(Collectors.groupingBy(x -> Math.floor(x / 1e12) * 5 + x % 5, Collectors.counting()))
                        .values()))
                .isGreaterThan(0.001);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rejection", "inversion"})
    void allOrdersOfFourItemsAreEquallyLikely(String method) {
        double[] values =
                Core.values(Core.address("philox4x64", "1"), "permutation(n=4,method=" + method + ")", 240_000);
        Map<String, Long> counts = IntStream.range(0, 240_000)
                .mapToObj(i -> Arrays.toString(Arrays.copyOfRange(values, 4 * i, 4 * i + 4)))
                .collect(Collectors.groupingBy(order -> order, Collectors.counting()));
        assertThat(counts).hasSize(24);
        assertThat(chiSquare(counts.values())).isGreaterThan(0.001);
        assertThat(CLIENT.post("/v1/shuffles?seed=1&method=" + method, "{'items':[0,1,2,3]}")
                        .values())
                .isEqualTo(Arrays.copyOf(values, 4));
    }

    @Test
    void scalingGivesWhatAHandCalculationDoes() {
        assertThat(Core.values(Core.address("lcg(a=1,c=1,m=49)", "48"), "integer(max=48,method=inversion)", 49))
                .isEqualTo(IntStream.range(0, 49).asDoubleStream().toArray());
        assertThat(Core.values(Core.address("table(u=0.29:0.57)", ""), "integer(max=99,method=inversion)", 2))
                .containsExactly(29, 57);
    }

    @Test
    void aShuffleCanBeWorkedByHand() {
        // Place 4 swaps with floor(4 * 0.1) = 0, place 3 with floor(3 * 0.5) = 1, and place 2 stays.
        assertThat(CLIENT.post(
                                "/v1/shuffles?method=inversion&generator=table(u=0.1:0.5:0.9)",
                                "{'items':['a',{'b':1.10},null,[4]]}")
                        .text())
                .contains("\"values\":[[4],null,{\"b\":1.10},\"a\"]");
    }

    @Test
    void weightedSamplesFollowTheirWeights() {
        assertThat(Arrays.stream(CLIENT.post(
                                        "/v1/samples?seed=1&count=100000",
                                        "{'items':[0,1,5],'weights':[1,3,0],'replace':true}")
                                .values())
                        .average()
                        .orElseThrow())
                .isCloseTo(0.75, within(0.005));
        long firstIsHeavy = IntStream.range(0, 20_000)
                .filter(i -> {
                    double[] picks = new double[2];
                    Selections.withoutReplacement(new double[] {1, 0, 3})
                            .fill(Core.address("philox4x64", "" + i).open(3), picks, 2);
                    assertThat(picks).containsExactlyInAnyOrder(0, 2);
                    return picks[0] == 2;
                })
                .count();
        assertThat(firstIsHeavy).isBetween(14_750L, 15_250L);
        CLIENT.post("/v1/samples?count=3", "{'items':[1,2]}").isProblem(400, "count", "replace");
    }

    /** A point uniform in a ball has radius^dimension uniform, and a coordinate of one on a sphere is uniform. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ball(dimension=2)|true",
                "ball(dimension=2,method=rejection)|true",
                "ball(dimension=5)|true",
                "polar-disc|false"
            })
    void onlyTheBallIsUniformInVolume(String spec, boolean uniform) {
        int d = Core.variate(spec).width();
        double[] points = Core.values(Core.address("philox4x64", "1"), spec, 100_000);
        double[] volumes = IntStream.range(0, 100_000)
                .mapToDouble(i -> Math.pow(
                        Arrays.stream(points, d * i, d * i + d).map(x -> x * x).sum(), d / 2.0))
                .toArray();
        assertThat(fit(volumes, UniformContinuousDistribution.of(0, 1)) > 0.001).isEqualTo(uniform);
    }

    /** Doubling modulo 2^64 ends at 0, and a word of 0 is a normal of 0. */
    @Test
    void aPointWithNoDirectionIsStillOnTheSphere() {
        double[] points = Core.values(
                Core.address("lcg(a=2,c=0,m=2^64)", "3"), "sphere(dimension=3,radius=2,method=ziggurat)", 2000);
        assertThat(points).endsWith(2, 0, 0);
    }

    @Test
    void vectorsHaveTheRightMarginals() {
        assertThat(fit(column("sphere(dimension=3,radius=2)", 1), UniformContinuousDistribution.of(-2, 2)))
                .isGreaterThan(0.001);
        assertThat(fit(column("box(dimension=3)", 2), UniformContinuousDistribution.of(0, 1)))
                .isGreaterThan(0.001);
        assertThat(fit(column("dirichlet(alpha=2:0.5:4)", 1), BetaDistribution.of(0.5, 6)))
                .isGreaterThan(0.001);
        assertThat(fit(column("dirichlet(alpha=2:0.5:4,method=inversion)", 2), BetaDistribution.of(4, 2.5)))
                .isGreaterThan(0.001);
        assertThat(fit(column("multivariate-normal(mean=1:2,covariance=4:3:3:9)", 1), NormalDistribution.of(2, 3)))
                .isGreaterThan(0.001);
        assertThat(fit(column("transform(expression=sqrt(-2*log(u)))", 0), WeibullDistribution.of(2, Math.sqrt(2))))
                .isGreaterThan(0.001);
        double[] counts = column("multinomial(n=1000,probabilities=0.2:0:0.3:0.5)", 2);
        assertThat(Arrays.stream(counts).filter(k -> k <= 290).count() / 1e6)
                .isCloseTo(BinomialDistribution.of(1000, 0.3).cumulativeProbability(290), within(0.002));
        double[] arrivals = column("poisson-process(rate=4)", 0);
        assertThat(fit(
                        IntStream.range(1, arrivals.length)
                                .mapToDouble(i -> arrivals[i] - arrivals[i - 1])
                                .toArray(),
                        ExponentialDistribution.of(0.25)))
                .isGreaterThan(0.001);
    }

    @Test
    void aSingularCovarianceIsHonoured() {
        double[] points = Core.values(
                Core.address("philox4x64", "1"),
                "multivariate-normal(mean=0:0:0,covariance=1:0.5:1.5:0.5:2:2.5:1.5:2.5:4)",
                100_000);
        assertThat(IntStream.range(0, 100_000)
                        .allMatch(i -> Math.abs(points[3 * i] + points[3 * i + 1] - points[3 * i + 2]) < 1e-12))
                .isTrue();
        assertThat(IntStream.range(0, 100_000)
                        .mapToDouble(i -> points[3 * i] * points[3 * i + 1])
                        .average()
                        .orElseThrow())
                .isCloseTo(0.5, within(0.02));
    }

    @Test
    void aUniformOnAStepTakesTheLowerValue() {
        assertThat(Core.values(Core.address("table(u=0:0.125:0.5:0.875:0.876)", ""), "binomial(n=3,p=0.5)", 5))
                .containsExactly(0, 0, 1, 2, 3);
        assertThat(Core.values(
                        Core.address("table(u=0:0.7:0.8:0.81)", ""),
                        "discrete(values=0:1:2:3,probabilities=0:0.7:0.1:0.2)",
                        4))
                .containsExactly(1, 1, 2, 3);
        assertThat(Core.values(Core.address("table(u=0:0.5:0.75:0.875)", ""), "geometric(p=0.5)", 4))
                .containsExactly(1, 1, 2, 3);
    }

    /** Neave, Applied Statistics 22 (1973), found no values below -3.3 or above 3.6 in the sine half. */
    @Test
    void boxMullerOnASmallMultiplierLosesItsTails() {
        Function<String, DoubleSummaryStatistics> sines = generator -> {
            double[] values = Core.values(Core.address(generator, "1"), "normal(method=box-muller)", 2_000_000);
            return IntStream.range(0, 1_000_000)
                    .mapToDouble(i -> values[2 * i + 1])
                    .summaryStatistics();
        };
        assertThat(sines.apply("lcg(a=131,m=2^35)").getMin()).isGreaterThan(-3.3);
        assertThat(sines.apply("lcg(a=131,m=2^35)").getMax()).isLessThan(3.6);
        assertThat(sines.apply("philox4x64").getMin()).isLessThan(-4.3);
        assertThat(sines.apply("philox4x64").getMax()).isGreaterThan(4.3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "variates/gamma?shape=Infinity|shape",
                "variates/poisson?mean=1e16|mean",
                "variates/pareto?shape=0.06&scale=1e100|overflow",
                "variates/integer?max=9007199254740993|max",
                "variates/triangular?mode=2|mode",
                "variates/empirical?values=1,9007199254740993|rounded",
                "variates/from-cdf?cdf=x&min=0&max=2|cdf",
                "variates/from-cdf?cdf=x%2Bsin(2*pi*x)&min=0&max=1|increasing",
                "variates/from-density?density=x-0.5&min=0&max=1&bound=1|density",
                "variates/from-density?density=1&bound=1&proposal=from-density|proposal",
                "variates/transform?expression=log(u-2)|expression",
                "variates/transform?expression=u+1|%2B",
                "variates/discrete?values=1,2&weights=0,0|weights",
                "variates/gamma?shape=2&antithetic=true|antithetic",
                "vectors/multivariate-normal?mean=0,0,0&covariance=1,0.9,-0.9,0.9,1,0.9,-0.9,0.9,1|semi-definite",
                "vectors/multivariate-normal?mean=0,0&covariance=1,0.5,0.4,1|symmetric",
                "vectors/ball?dimension=30&method=rejection|dimension",
                "variates/normal?generator=table(u=0.1:0.2)&count=3|table"
            })
    void badInputIsNamed(String request, String word) {
        CLIENT.get("/v1/" + request).isProblem(400, word);
    }

    @Test
    void aBodyCarriesLongListsAndIsNeededAgainForTheReplay() {
        String body = "{'values':" + IntStream.range(0, 50_000).boxed().toList()
                + ",'method':'inversion','seed':9007199254740993}";
        Reply reply = CLIENT.post("/v1/variates/empirical", body);
        assertThat(reply.field("seed")).isEqualTo("9007199254740993");
        assertThat(CLIENT.post(reply.field("replay"), body).values())
                .isEqualTo(reply.values())
                .isEqualTo(Arrays.stream(
                                CLIENT.get("/v1/uniforms?seed=9007199254740993").values())
                        .map(u -> Math.ceil(u * 50_000) - 1)
                        .toArray());
    }

    private static double[] column(String spec, int column) {
        int width = Core.variate(spec).width();
        double[] values = Core.values(Core.address("philox4x64", "3"), spec, 1_000_000);
        return IntStream.range(0, 1_000_000)
                .mapToDouble(i -> values[width * i + column])
                .toArray();
    }

    private static double fit(double[] values, ContinuousDistribution law) {
        return KolmogorovSmirnovTest.withDefaults()
                .test(values, law::cumulativeProbability)
                .getPValue();
    }
}
