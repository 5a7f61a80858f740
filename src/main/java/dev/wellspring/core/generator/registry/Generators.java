package dev.wellspring.server.platform.settings;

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
import dev.wellspring.core.generator.counter.Philox;
import dev.wellspring.core.generator.linear.Mt19937;
import dev.wellspring.core.generator.linear.Mt19937x64;
import dev.wellspring.core.generator.linear.Xoshiro256pp;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.server.entropy.EntropySource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Service;

/** The registry of generators. */
@Service
public class Generators {
    public static final List<GeneratorType> DETERMINISTIC = List.of(
            Philox.TYPE,
            Xoshiro256pp.TYPE,
            Pcg64.XSL_RR,
            Pcg64.DXSM,
            Mrg32k3a.TYPE,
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

    private final Registry<GeneratorType> registry;

    public Generators(Settings settings) {
        String device = settings.device().path();
        Settings.RandomOrgSettings randomOrg = settings.randomOrg();
        List<GeneratorType> types = new ArrayList<>(DETERMINISTIC);
        types.add(EntropySource.operatingSystem());
        types.add(EntropySource.device(
                device == null || device.isBlank() ? null : Path.of(device),
                Path.of(settings.dataDir()),
                settings.device().timeout()));
        types.add(EntropySource.randomOrg(randomOrg.apiKey(), randomOrg.url(), randomOrg.timeout()));
        registry = new Registry<>("generator", types);
    }

    public Registry<GeneratorType> registry() {
        return registry;
    }
}
