package dev.wellspring.core.math;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ArithmeticPropertiesTest {
    @Property(seed = "1", tries = 20_000)
    void residuesMatchBigInteger(@ForAll long rawModulus, @ForAll long rawA, @ForAll long rawB) {
        BigInteger m = Unsigned.toBig(rawModulus).add(ONE).max(TWO);
        BigInteger a = Unsigned.toBig(rawA).mod(m);
        BigInteger b = Unsigned.toBig(rawB).mod(m);
        Modulus modulus = new Modulus(m);
        assertThat(modulus.multiply(a.longValue(), b.longValue()))
                .isEqualTo(a.multiply(b).mod(m).longValue());
        assertThat(modulus.add(a.longValue(), b.longValue()))
                .isEqualTo(a.add(b).mod(m).longValue());
        assertThat(modulus.fraction(a.longValue()))
                .isEqualTo(Double.parseDouble(new BigDecimal(a)
                        .divide(new BigDecimal(m), new MathContext(100))
                        .toString()));
    }

    @Property(seed = "2", tries = 150)
    void factorsArePrimesThatMultiplyBack(@ForAll long raw) {
        BigInteger n = Unsigned.toBig(raw).add(ONE);
        Factors factors = Factors.of(n).orElseThrow();
        assertThat(factors.value()).isEqualTo(n);
        assertThat(factors.exponents().keySet()).allMatch(prime -> prime.isProbablePrime(50));
    }

    @Property(seed = "3", tries = 20)
    void productsOfTwoLargePrimesAreSplit(
            @ForAll @IntRange(min = 1 << 30) int a, @ForAll @IntRange(min = 1 << 30) int b) {
        BigInteger p = BigInteger.valueOf(2L * a - 200).nextProbablePrime();
        BigInteger q = BigInteger.valueOf(2L * b - 200).nextProbablePrime();
        assertThat(Factors.of(p.multiply(q)).orElseThrow().exponents()).containsKeys(p, q);
    }
}
