package dev.wellspring.core.generator.registry;

import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.SplitMix64;
import dev.wellspring.core.generator.UniformTable;
import dev.wellspring.core.generator.congruential.CombinedLcg;
import dev.wellspring.core.generator.congruential.GlibcRandom;
import dev.wellspring.core.generator.congruential.Lcg;
import dev.wellspring.core.generator.congruential.Midsquare;
import dev.wellspring.core.generator.congruential.Mrg;
import dev.wellspring.core.generator.congruential.Mrg32k3a;
import dev.wellspring.core.generator.congruential.Pcg64;
import dev.wellspring.core.generator.congruential.Quadratic;
import dev.wellspring.core.generator.congruential.Rand48;
import dev.wellspring.core.generator.congruential.WichmannHill;
import dev.wellspring.core.generator.counter.AesCounter;
import dev.wellspring.core.generator.counter.Philox;
import dev.wellspring.core.generator.linear.Mt19937;
import dev.wellspring.core.generator.linear.Mt19937x64;
import dev.wellspring.core.generator.linear.Xoshiro256pp;
import java.util.List;

/** The generators that need nothing from outside. The server adds the sources of true randomness. */
public final class Generators {
    public static final List<GeneratorType> DETERMINISTIC = List.of(
            Philox.TYPE,
            Xoshiro256pp.TYPE,
            Pcg64.XSL_RR,
            Pcg64.DXSM,
            Mrg32k3a.TYPE,
            AesCounter.TYPE,
            SplitMix64.TYPE,
            Mt19937.TYPE,
            Mt19937x64.TYPE,
            Rand48.JAVA_RANDOM,
            GlibcRandom.TYPE,
            Rand48.DRAND48,
            Lcg.MINSTD,
            CombinedLcg.LECUYER88,
            WichmannHill.TYPE,
            Lcg.TYPE,
            Lcg.RANDU,
            CombinedLcg.TYPE,
            Mrg.TYPE,
            Mrg.FIBONACCI,
            Quadratic.TYPE,
            Midsquare.TYPE,
            UniformTable.TYPE);

    private Generators() {}
}
