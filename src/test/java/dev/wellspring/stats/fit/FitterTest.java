package dev.wellspring.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Variate;
import dev.wellspring.stats.resolution.Grid;
import dev.wellspring.stats.resolution.Recording;
import dev.wellspring.stats.resolution.Rounding;
import dev.wellspring.support.Client;
import dev.wellspring.support.Core;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Estimates against those of SciPy 1.17.1's fit, with the location fixed at 0 where our law has none. */
class FitterTest {
    static Stream<Named<JsonNode>> fits() {
        return Core.resource("reference/fits.jsonl")
                .lines()
                .map(Client.JSON::readTree)
                .map(fit -> Named.of(fit.get("law").asString(), fit));
    }

    private static Fit fit(String spec, Recording recording, double... values) {
        return new Fitter(Spec.parse("distribution", spec), "distribution")
                .fit(Core.list(values).tally(), recording);
    }

    @ParameterizedTest
    @MethodSource("fits")
    void agreesWithSciPy(JsonNode expected) {
        Fit fit = fit(
                expected.get("law").asString(),
                expected.has("cutTo") ? new Recording(Grid.ofDecimals(0), Rounding.DOWN) : null,
                expected.get("values")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray());
        assertThat(fit.estimates()).containsOnlyKeys(expected.get("estimates").propertyNames());
        fit.estimates()
                .forEach((name, value) -> assertThat(value)
                        .isCloseTo(expected.get("estimates").get(name).asDouble(), withinPercentage(1e-3)));
    }

    static Stream<String> estimators() {
        return Estimators.ALL.all().stream().map(Estimator::id);
    }

    /** With or without rounding. The parameters that cannot be estimated are given. */
    @ParameterizedTest
    @MethodSource("estimators")
    void recoversTheParametersOfALargeSample(String id) {
        Estimator estimator = Estimators.ALL.get(id);
        Variate truth =
                estimator.family().configure(new Arguments(estimator.family().example(), estimator.parameters()));
        Map<String, String> given = estimator.family().example();
        estimator.unknowns().forEach(unknown -> given.remove(unknown.name()));
        double[] values =
                Core.values(Core.address("philox4x64", "3"), truth.spec().toString(), 20_000);
        Recording tenths = new Recording(Grid.ofDecimals(1), Rounding.NEAREST);
        for (Recording recording : Arrays.asList(null, estimator.range().isDiscrete() ? null : tenths)) {
            fit(
                            new Spec(id, given).toString(),
                            recording,
                            Arrays.stream(values)
                                    .map(x -> recording == null ? x : recording.record(x))
                                    .toArray())
                    .estimates()
                    .forEach((name, value) -> assertThat(value)
                            .as(name)
                            .isCloseTo(truth.arguments().number(name), within(0.02 + 0.06 * Math.abs(value))));
        }
    }

    @Test
    void saysWhyALawCannotFit() {
        assertThatThrownBy(() -> fit("gamma", null, -1, -2, 3)).hasMessageContaining("above 0");
        assertThatThrownBy(() -> fit("normal", null, 3, 3, 3)).hasMessageContaining("too few different");
        assertThatThrownBy(() -> fit("binomial", null, 1, 2)).hasMessageContaining("n is required");
        assertThatThrownBy(() -> fit("binomial(n=1)", null, 1, 2)).hasMessageContaining("no parameters");
    }
}
