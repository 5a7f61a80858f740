package dev.wellspring.core.variate;

import java.util.function.Function;

/**
 * A way to sample a distribution.
 *
 * @param outputs generator outputs per value, in words
 * @param usesBits it consumes bits instead of uniforms, so it has no antithetic partner
 */
public record Method<D>(
        String name, String description, String outputs, boolean usesBits, Function<D, Sampler> sampler) {

    static final String TABLE = "table";

    /** {@link Family#configure} puts the law's table in its place. */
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

    public static <D extends Law> Method<D> inversion() {
        return onUniforms(
                "inversion",
                "The increasing inverse of the CDF. Use it for antithetic and common random numbers.",
                "1",
                law -> law.isDiscrete() ? new StepInversion(law) : new Mapping(law::quantiles));
    }

    public static <D> Method<D> onUniforms(
            String name, String description, String outputs, Function<D, Sampler> sampler) {
        return new Method<>(name, description, outputs, false, sampler);
    }

    public static <D> Method<D> onBits(String name, String description, Function<D, Sampler> sampler) {
        return new Method<>(name, description, "varies", true, sampler);
    }
}
