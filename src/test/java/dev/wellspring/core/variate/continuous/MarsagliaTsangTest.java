package dev.wellspring.core.variate.continuous;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.core.generator.Output;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarsagliaTsangTest {
    /** The logarithm of the paper's chance of acceptance: z^2 / 2 + d (1 - v + ln v), multiplied out. */
    private static double logChance(double z, double d) {
        double w = z / Math.sqrt(9 * d);
        return w <= -1 ? Double.NEGATIVE_INFINITY : 3 * d * (StrictMath.log1p(w) - w + w * w / 2 - w * w * w / 3);
    }

    /** The uniform is put on the paper's boundary, where a squeeze that cut the curve would accept it. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5, 2.5, 30, 999, 1001, 1e6})
    void theSqueezeLiesUnderTheCurveAndCloseToIt(double shape) {
        MarsagliaTsang gamma = new MarsagliaTsang(shape);
        long[] words = new SplittableRandom(1)
                .longs(100_000)
                .filter(Ziggurat::isInsideNormal)
                .toArray();
        int cut = 0;
        int close = 0;
        for (long word : words) {
            double chance = StrictMath.exp(logChance(Ziggurat.normalValue(word), shape - 1.0 / 3));
            cut += accepts(gamma, word, Math.min(chance, Output.BELOW_ONE)) ? 1 : 0;
            close += accepts(gamma, word, 0.95 * chance) ? 1 : 0;
        }
        assertThat(cut).isZero();
        assertThat(close).isGreaterThan(words.length * 4 / 5);
    }

    private static boolean accepts(MarsagliaTsang gamma, long word, double u) {
        return !Double.isNaN(gamma.squeezedValue(word, (long) (u * 0x1p53) << 11));
    }
}
