package dev.wellspring.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
import dev.wellspring.support.RunningService;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The estimates themselves are held to SciPy's in FitterTest. */
class FitsTest {
    private static final Client CLIENT = RunningService.shared().client();

    private static JsonNode fit(String spec, DoubleUnaryOperator recording, String query) {
        double[] values = Arrays.stream(Core.values(Core.address("philox4x64", "3"), spec, 1500))
                .map(recording)
                .toArray();
        return CLIENT.post("/v1/fits?" + query, Arrays.toString(values)).ok();
    }

    @Test
    void theTrueLawWinsAndItsSpecIsUsable() {
        JsonNode reply = fit("weibull(shape=3,scale=2)", x -> x, "");
        JsonNode best = reply.at("/fits/0");
        assertThat(best.get("distribution").asString()).startsWith("weibull");
        assertThat(best.get("pValue").asDouble()).isGreaterThan(0.05);
        assertThat(reply.get("fits")
                        .valueStream()
                        .map(each -> each.get("aic").asDouble())
                        .toList())
                .isSorted();
        assertThat(reply.get("unfitted").toString()).contains("beta cannot be fitted");
        assertThat(best.at("/quantiles/100").asDouble())
                .isCloseTo(reply.at("/observed/100").asDouble(), withinPercentage(3))
                .isEqualTo(CLIENT.get("/v1/curves?u=" + reply.at("/probabilities/100") + "&distribution="
                                + Client.encode(best.get("distribution").asString()))
                        .ok()
                        .at("/quantile/0")
                        .asDouble());
    }

    @Test
    void minutesCutToWholeNumbersGiveTheTrueRate() {
        JsonNode best = fit("exponential(rate=0.5)", Math::floor, "candidates=exponential,normal,poisson")
                .at("/fits/0");
        assertThat(best.at("/parameters/rate").asDouble()).isCloseTo(0.5, within(0.04));
        assertThat(best.get("rounding").asString()).isEqualTo("down");
        assertThat(best.get("pValue").asDouble()).isGreaterThan(0.05);
    }

    @Test
    void theConclusionStatesItsRoundingAndRecommendsNoRejectedLaw() {
        assertThat(fit("exponential(rate=0.5)", Math::floor, "candidates=exponential")
                        .get("conclusion")
                        .asString())
                .contains("rounded down");
        JsonNode reply = fit("gamma(shape=3,scale=9)", x -> 5 * Math.ceil(x / 5), "candidates=gamma,negative-binomial");
        assertThat(reply.get("conclusion").asString()).doesNotContain("as good: negative-binomial");
        CLIENT.post("/v1/fits?candidates=binomial,poisson", "1 2 3 4 5").isProblem(400, "'binomial'", "n is required");
    }

    @Test
    void countsAndLawsThatDoNotFit() {
        assertThat(fit("binomial(n=10,p=0.6)", x -> x, "candidates=poisson,binomial(n=10),geometric")
                        .at("/fits/0/parameters/p")
                        .asDouble())
                .isCloseTo(0.6, within(0.015));
        JsonNode reply = fit("mixture(of=normal(mean=-5):normal(mean=5))", x -> x, "candidates=normal,gamma");
        assertThat(reply.get("conclusion").asString()).contains("depart from it");
        assertThat(reply.at("/unfitted/0/reason").asString()).contains("above 0", "cannot give -");
        CLIENT.post("/v1/fits?candidates=gama", "1 2 3 4 5").isProblem(400, "candidates", "'gamma'");
    }
}
