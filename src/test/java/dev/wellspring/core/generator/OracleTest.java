package dev.wellspring.core.generator;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Substream;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.support.Core;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.Philox4x64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long runs against the JDK and Commons RNG, and the rules of addresses against arithmetic. */
class OracleTest {
    private static long[] take(UniformRandomProvider oracle, int count) {
        return LongStream.generate(oracle::nextLong).limit(count).toArray();
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 42, Long.MAX_VALUE})
    void matchesTheJdk(long seed) {
        assertThat(Core.outputs(Core.address("splitmix64", "" + seed), 5000))
                .isEqualTo(LongStream.generate(new SplittableRandom(seed)::nextLong)
                        .limit(5000)
                        .toArray());
        assertThat(Core.uniforms(Core.address("java-random", "" + -seed), 5000))
                .isEqualTo(DoubleStream.generate(new Random(-seed)::nextDouble)
                        .limit(5000)
                        .toArray());
    }

    @Test
    void xoshiroSegmentsAreThePublishedJumps() {
        XoShiRo256PlusPlus oracle = new XoShiRo256PlusPlus(5, 6, 7, 8);
        oracle.longJump();
        oracle.jump();
        oracle.jump();
        assertThat(Core.outputs(Core.address("xoshiro256pp", "5,6,7,8", "substream", "1", "replication", "2"), 5000))
                .isEqualTo(take(oracle, 5000));
    }

    /** The run crosses a carry out of each of the counter's lower words. */
    @Test
    void philoxCarriesThroughItsCounter() {
        BigInteger offset = ONE.shiftLeft(194).subtract(BigInteger.valueOf(4 * 700));
        assertThat(Core.outputs(Core.address("philox4x64", "11,12", "offset", offset.toString()), 50_000))
                .isEqualTo(take(new Philox4x64(new long[] {11, 12, -700, -1, -1, 0}), 50_000));
    }

    @Test
    void uniformsOfWideModuliAreCorrectlyRounded() {
        for (String m : List.of("2^53+5", "2^61-1", "2^64-59", "2^64", "2^100+277")) {
            BigInteger modulus = Numerals.integer("m", m);
            BigInteger x = BigInteger.valueOf(3);
            for (double u : Core.uniforms(Core.address("lcg(a=10^15+37,c=9,m=" + m + ")", "3"), 2000)) {
                x = x.multiply(TEN.pow(15).add(BigInteger.valueOf(37)))
                        .add(BigInteger.valueOf(9))
                        .mod(modulus);
                assertThat(u)
                        .isEqualTo(Double.parseDouble(new BigDecimal(x)
                                .divide(new BigDecimal(modulus), new MathContext(80))
                                .toString()));
            }
        }
        assertThat(Core.uniforms(Core.address("lcg(a=1,c=1,m=2^64)", "2^64-2"), 1))
                .containsExactly(Math.nextDown(1.0));
    }

    @Test
    void aNamedSegmentEndsAtThePeriodOfItsOwnSeed() {
        Address shortCycle = Core.address("lcg(a=13,m=64)", "4", "spacing", "10");
        assertThat(Core.outputs(shortCycle, 4)).containsExactly(52, 36, 20, 4);
        assertThatThrownBy(() -> Core.outputs(shortCycle, 5)).hasMessageContaining("period");
        assertThatThrownBy(() -> Core.outputs(Core.address("minstd", "1", "spacing", "1000", "replication", "3"), 11))
                .hasMessageContaining("replicationSpacing is 10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "..", "-1", "1.0", "1e+05", "1e 05", "+3", "a/b", "a\nb"})
    void refusesWhatIsNeitherIndexNorName(String text) {
        assertThatThrownBy(() -> Substream.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("substream");
    }
}
