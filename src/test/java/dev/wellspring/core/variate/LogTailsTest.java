package dev.wellspring.core.variate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wellspring.support.Core;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Far tails and log densities, against SciPy's logsf, logcdf and logpdf or a closed form. */
class LogTailsTest {
    private static Law law(String spec) {
        return Core.variate(spec).distribution().law().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "normal|50|-1254.8313611394199",
                "normal(mean=1000,sd=0.1)|1001|-53.23128515051247",
                "exponential(rate=0.5)|9999|-4999.5",
                "gamma(shape=2)|1000|-993.0912452206848",
                "weibull(shape=3)|20|-8000",
                "pareto(shape=2)|1e100|-460.51701859880916",
                "cauchy|1e20|-47.19643174573032",
                "lognormal|1e20|-1065.128796322368",
                "power(exponent=1)|0.9999|-9.210340371976294"
            })
    void upperTails(String spec, double x, double expected) {
        assertThat(LogTails.above(law(spec), x)).isCloseTo(expected, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "normal|-50|-1254.8313611394199",
                "gumbel|-10|-22026.465794806718",
                "lognormal|1e-20|-1065.128796322368"
            })
    void lowerTails(String spec, double x, double expected) {
        assertThat(LogTails.below(law(spec), x)).isCloseTo(expected, withinPercentage(1e-7));
    }

    static Stream<String> laws() {
        return Core.samplers()
                .filter(spec -> Core.variate(spec).distribution().law().isPresent());
    }

    @ParameterizedTest
    @MethodSource("laws")
    void everyLawKnowsItsRangeAndItsLogDensity(String spec) {
        Law law = law(spec);
        for (double x : Core.values(Core.address("philox4x64", "1"), spec, 200)) {
            assertThat(law.canGive(x)).as("%s", x).isTrue();
            assertThat(law.logDensity(x)).isCloseTo(Math.log(law.density(x)), within(1e-9));
        }
        assertThat(law.cdf(Math.nextDown(Math.max(-1e300, law.least())))).isCloseTo(0, within(1e-9));
        assertThat(law.canGive(-1e6)).isEqualTo(law.least() < -1e6);
    }
}
