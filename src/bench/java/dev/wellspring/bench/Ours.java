package dev.wellspring.bench;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.wellspring.core.Wellspring;
import dev.wellspring.core.generator.Algorithm;
import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.OutputLimit;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.generator.registry.Generators;
import dev.wellspring.core.spec.Registry;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Mapping;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.core.variate.Variate;
import dev.wellspring.core.variate.continuous.Ziggurat;
import dev.wellspring.core.variate.registry.Distributions;
import java.util.List;

/** Our generators and samplers, called as the service calls them. Samplers run on xoshiro256++. */
final class Ours {
    /** The exponential ziggurat on words that all pass its quick test. It shows what the other words cost. */
    static final String NO_MISSES = "ziggurat-without-misses";

    /** The listed law's parameters are too long to be in a benchmark's name. */
    private static final String LISTED =
            "discrete(values=1:2:3:4:5:6:7:8,probabilities=0.3:0.2:0.15:0.1:0.1:0.05:0.05:0.05,";

    private Ours() {}

    /** The library, one value at a time. */
    static Block singly(String spec) {
        if (Peers.GENERATORS.containsKey(spec)) {
            return Block.ofValues(Wellspring.of(spec, 1).random()::nextDouble);
        }
        return Block.ofValues(Wellspring.of("xoshiro256pp", 1).variate(spec.replace("discrete(", LISTED)));
    }

    static Block block(String spec) {
        if (spec.equals("mrg32k3a")) {
            return values(source(spec), Mapping.IDENTITY, 1);
        }
        if (spec.equals(NO_MISSES)) {
            return values(withoutMisses(source("xoshiro256pp")), Ziggurat.EXPONENTIAL.sampler(0, 1), 1);
        }
        if (Peers.GENERATORS.containsKey(spec)) {
            return outputs(source(spec));
        }
        Variate variate = Distributions.parse(Distributions.ALL, "spec", spec.replace("discrete(", LISTED));
        return values(source("xoshiro256pp"), variate.samplers().get(), variate.width());
    }

    private static Source source(String generator) {
        Spec spec = Spec.parse("generator", generator);
        GeneratorType type = new Registry<>("generator", Generators.DETERMINISTIC).get(spec.name());
        Algorithm algorithm = type.configure(spec);
        return new Source(
                algorithm.at(List.of(ONE), ZERO), algorithm.output(), false, OutputLimit.UNBOUNDED, Block.SIZE);
    }

    /** Moves each word to the left half of its layer, and out of layers 0 and 1. That half lies under the curve. */
    private static Source withoutMisses(Source source) {
        Generator inside = (words, count) -> {
            source.fill(words, count);
            for (int i = 0; i < count; i++) {
                words[i] = (words[i] & Long.MAX_VALUE) | 2 << 3;
            }
        };
        return new Source(inside, source.output(), false, OutputLimit.UNBOUNDED, Block.SIZE);
    }

    private static Block outputs(Source source) {
        long[] outputs = new long[Block.SIZE];
        return () -> {
            source.fill(outputs, Block.SIZE);
            return outputs;
        };
    }

    private static Block values(Source source, Sampler sampler, int width) {
        double[] values = new double[Block.SIZE * width];
        return () -> {
            sampler.fill(source, values, Block.SIZE);
            return values;
        };
    }
}
