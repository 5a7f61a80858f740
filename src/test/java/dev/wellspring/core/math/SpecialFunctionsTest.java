package dev.wellspring.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecialFunctionsTest {
    private static void close(double actual, double expected, double relative) {
        assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected) + 1e-305));
    }

    @Test
    void elementaryFunctionsAreWithinTwoUlps() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 100_000; i++) {
            double u = random.nextDouble();
            double x = Math.scalb(u, random.nextInt(-60, 10));
            close(Elementary.log(x), StrictMath.log(x), 4.5e-16);
            close(Elementary.log1p(x), StrictMath.log1p(x), 4.5e-16);
            close(Elementary.log1p(-u), StrictMath.log1p(-u), 4.5e-16);
            close(Elementary.exp(-x), StrictMath.exp(-x), 4.5e-16);
            assertThat(Turns.cos(u)).isCloseTo(StrictMath.cos(2 * Math.PI * u), within(1e-15));
            close(Turns.sin(u / 4), StrictMath.sin(Math.PI * u / 2), 1e-15);
        }
    }

    @Test
    void theNormalLawIsRightFarIntoItsTails() {
        for (double z = -37; z < 9; z += 0.0137) {
            close(Gaussian.cdf(z), Erfc.value(-z / Math.sqrt(2)) / 2, 1e-15 * (2 + z * z));
        }
        for (double p = 0.49; p > 1e-300; p *= 0.93) {
            close(Gaussian.quantile(p), -Math.sqrt(2) * InverseErfc.value(2 * p), 1e-14);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 0.5, 1, 2.5, 15.5, 100, 999, 1000, 1e5, 1e7})
    void gammaTailsMatchCommonsNumbers(double a) {
        assertThat(Stirling.logGamma(a)).isCloseTo(LogGamma.value(a), within(1e-14 * (1 + a * Math.abs(Math.log(a)))));
        IncompleteGamma gamma = new IncompleteGamma(a);
        for (double p : new double[] {1e-100, 1e-15, 1e-5, 0.2, 0.5, 0.6, 0.999, 1 - 1e-15}) {
            double x = gamma.quantile(p);
            if (x > 0) {
                close(
                        p < 0.5 ? RegularizedGamma.P.value(a, x) : RegularizedGamma.Q.value(a, x),
                        Math.min(p, 1 - p),
                        1e-9);
            }
        }
    }

    @Test
    void betaTailsMatchCommonsNumbers() {
        double[] shapes = {0.01, 0.5, 1, 3.7, 80, 1000, 1e5};
        for (double a : shapes) {
            for (double b : shapes) {
                IncompleteBeta beta = new IncompleteBeta(a, b);
                for (double p : new double[] {1e-30, 1e-9, 0.01, 0.3, 0.5}) {
                    double low = beta.odds(p, 1 - p);
                    double high = beta.odds(1 - p, p);
                    if (low > 0 && low < 1e3) {
                        close(RegularizedBeta.value(low / (1 + low), a, b), p, 1e-8);
                    }
                    if (high > 1e-3 && Double.isFinite(high)) {
                        close(RegularizedBeta.value(1 / (1 + high), b, a), p, 1e-8);
                    }
                }
            }
        }
    }
}
