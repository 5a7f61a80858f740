package dev.wellspring.core.generator.congruential;

import dev.wellspring.core.generator.Algorithm;
import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.NamedAlgorithm;
import dev.wellspring.core.generator.Residues;
import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.math.Cycle;
import dev.wellspring.core.math.LruCache;
import dev.wellspring.core.math.Unsigned;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** A nonlinear generator, which reaches a position only by stepping to it. */
public abstract class Stepped extends NamedAlgorithm {
    /** Enough to find any cycle that closes within the reach of {@link Algorithm#MAX_STEPS}. */
    public static final long SEARCH_STEPS = 1L << 25;

    private static final LruCache<String, Optional<Cycle>> CYCLES = new LruCache<>(256);

    Stepped(String spec, BigInteger m, Seeding seeding, BigInteger states) {
        super(spec, new Residues(m, false), seeding, Spacings.forPeriod(states.min(MAX_STEPS)), states);
    }

    /** Changes the state in place. Its last component is then the output. */
    abstract void step(long[] state);

    public final Optional<Cycle> cycle(List<BigInteger> seed) {
        return CYCLES.get(spec() + seed, key -> Cycle.search(seeding().expand(seed), this::step, SEARCH_STEPS));
    }

    @Override
    public final BigInteger length(List<BigInteger> seed) {
        return cycle(seed).map(Cycle::outputs).orElse(longest());
    }

    @Override
    public final boolean hasCostlyLength() {
        return true;
    }

    @Override
    public final Reach reach() {
        return Reach.STEPS;
    }

    @Override
    public final List<BigInteger> state(List<BigInteger> seed, BigInteger position) {
        long[] state = seeding().expand(seed);
        for (int steps = position.intValueExact(); steps > 0; steps--) {
            step(state);
        }
        return Unsigned.toBig(state);
    }

    @Override
    public final Generator at(List<BigInteger> seed, BigInteger position) {
        long[] state = Unsigned.toLongs(state(seed, position));
        return (outputs, count) -> {
            for (int i = 0; i < count; i++) {
                step(state);
                outputs[i] = state[state.length - 1];
            }
        };
    }
}
