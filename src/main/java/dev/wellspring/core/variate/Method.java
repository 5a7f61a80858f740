package dev.wellspring.core.variate;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;

/**
 * A way to sample a distribution.
 *
 * @param outputs generator outputs per value, in words
 */
public record Method<D>(
        String name, String description, String outputs, Set<Trait> traits, Function<D, Sampler> sampler) {
    public enum Trait {
        /** It consumes bits instead of uniforms, so it has no antithetic partner. */
        USES_BITS,
        /** A value moves one way with each of its uniforms, so antithetic values oppose the plain ones. */
        MONOTONE,
        /** It makes values two at a time. */
        PAIRED,
        /** Its values follow the law only roughly. */
        APPROXIMATE
    }

    static final String TABLE = "table";

    /** The method {@code table}. {@link Family#configure} replaces the law by its interpolation table. */
    static <D> Method<D> table() {
        return onUniforms(
                TABLE,
                "Inversion by interpolation: increasing, within 1e-10 in u, and fast for any law.",
                "1",
                law -> new Mapping(((Law) law)::quantiles));
    }

    /** Whether it is an increasing function of one uniform. */
    public boolean isInversion() {
        return name.equals("inversion") || name.equals(TABLE);
    }

    public boolean usesBits() {
        return traits.contains(Trait.USES_BITS);
    }

    public boolean isMonotone() {
        return isInversion() || traits.contains(Trait.MONOTONE);
    }

    /** Whether each value follows the law exactly and is made by itself, as a proposal for rejection must be. */
    public boolean isExactAndSingle() {
        return !traits.contains(Trait.PAIRED) && !traits.contains(Trait.APPROXIMATE);
    }

    /** The same method with one more trait. */
    public Method<D> with(Trait trait) {
        Set<Trait> more = EnumSet.of(trait);
        more.addAll(traits);
        return new Method<>(name, description, outputs, more, sampler);
    }

    public static <D extends Law> Method<D> inversion() {
        return onUniforms(
                "inversion",
                "The increasing inverse of the CDF. Use it for antithetic and common random numbers.",
                "1",
                law -> law.isDiscrete() ? new StepInversion(law) : new Mapping(law::quantiles));
    }

    public static <D> Method<D> onUniforms(
            String name, String description, String outputs, Function<D, Sampler> sampler) {
        return new Method<>(name, description, outputs, Set.of(), sampler);
    }

    public static <D> Method<D> onBits(String name, String description, Function<D, Sampler> sampler) {
        return new Method<>(name, description, "varies", Set.of(Trait.USES_BITS), sampler);
    }
}
