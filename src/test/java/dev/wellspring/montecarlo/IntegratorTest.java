package dev.wellspring.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
import dev.wellspring.support.RunningService;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntegratorTest {
    private static Estimate estimate(Address address, long count, boolean pairs, int threads) {
        Integral integral = Integral.parse(
                "exp(x+y)", null, List.of(new Integral.Bound("x", 0, 1), new Integral.Bound("y", 0, 1)), pairs);
        return new Integrator(integral, address, new SamplingDesign(count, null, 1, 0.95, 20, 3), Budget.UNLIMITED)
                .estimate(threads);
    }

    /** 950 in 1,000, give or take three standard deviations. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theIntervalCoversTheTruthNineteenTimesInTwenty(boolean pairs) {
        double truth = Math.pow(Math.E - 1, 2);
        assertThat(IntStream.range(0, 1000)
                        .mapToObj(i -> estimate(Core.address("philox4x64", "1", "substream", "" + i), 2000, pairs, 1)
                                .result()
                                .confidenceInterval())
                        .filter(interval -> interval[0] <= truth && truth <= interval[1])
                        .count())
                .isBetween(929L, 971L);
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBits() {
        Address address = Core.address("mrg32k3a", "1");
        assertThat(estimate(address, 3_000_001, false, 4))
                .usingRecursiveComparison()
                .isEqualTo(estimate(address, 3_000_001, false, 1));
    }

    @Test
    void theTraceHoldsWhatShorterRunsGive() {
        Address address = Core.address("quadratic(a=6,b=7,c=3,m=2^61-1)", "1");
        Estimate whole = estimate(address, 1_100_000, false, 2);
        assertThat(whole.trace()).hasSize(20);
        for (Estimate.Stage stage : whole.trace()) {
            double[] u = Core.uniforms(address, 2 * (int) stage.count());
            assertThat(stage.estimate())
                    .isCloseTo(
                            IntStream.range(0, u.length / 2)
                                    .mapToDouble(i -> Math.exp(u[2 * i] + u[2 * i + 1]))
                                    .average()
                                    .orElseThrow(),
                            within(1e-12));
        }
    }

    @Test
    void antitheticPairsHelpAMonotoneIntegrand() {
        Address address = Core.address("philox4x64", "1");
        assertThat(estimate(address, 10_000, true, 1).result().standardError())
                .isLessThan(estimate(address, 20_000, false, 1).result().standardError() / 2);
    }

    @Test
    void takesThirtyTwoVariablesAndNoMore() {
        IntFunction<String> body = n -> "{'integrand':'x0+x31','bounds':"
                + IntStream.range(0, n)
                        .mapToObj(i -> "{'variable':'x" + i + "','min':0,'max':1}")
                        .toList() + "}";
        Client client = RunningService.shared().client();
        assertThat(client.post("/v1/integrals?seed=1", body.apply(32))
                        .ok()
                        .get("estimate")
                        .asDouble())
                .isCloseTo(1, within(0.006));
        client.post("/v1/integrals", body.apply(33)).isProblem(400, "bounds", "32");
        client.post("/v1/integrals", "{'integrand':'sqrt(x)','bounds':[{'variable':'x','min':-1,'max':1}]}")
                .isProblem(400, "integrand", "NaN");
    }
}
