package dev.wellspring.stats.runner;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.stats.fit.Fitter;
import dev.wellspring.upload.body.ReadOptions;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that name the law under test.
 *
 * @param dropBits leading bits to drop after the CDF
 * @param fit the parameters that {@code distribution} leaves out are estimated
 */
public record LawOptions(
        @Nullable String distribution, @Nullable Integer dropBits, boolean fit) {
    /** Values are tested as uniforms. */
    public static final LawOptions NONE = new LawOptions(null, null, false);

    public static final Parameter DISTRIBUTION = Parameter.text(
                    "distribution",
                    "The spec of the law under test, such as exponential(rate=2) or integer(min=1,max=6). Values are mapped through its CDF.")
            .optional();
    public static final List<Parameter> PARAMETERS = List.of(
            DISTRIBUTION,
            Parameter.integer(
                            "dropBits", "Test the fractional part of 2^dropBits u, which exposes weak low bits.", 0, 52)
                    .optional(),
            Parameter.flag(
                    "fit",
                    "Estimate the parameters that distribution leaves out, and give a p-value that allows for it."));

    /** A battery's options may have only some of the parameters. */
    public static LawOptions of(Arguments options) {
        return new LawOptions(
                options.textOrNull("distribution"),
                options.has("dropBits") ? options.integer("dropBits") : null,
                options.has("fit") && options.flag("fit"));
    }

    public NullHypothesis model() {
        return model(distribution, "distribution");
    }

    public LawOptions withoutDropBits() {
        return new LawOptions(distribution, null, fit);
    }

    /** With no law named, generated variates are tested against their own. */
    public NullHypothesis modelOfVariates(@Nullable String variate) {
        return distribution != null ? model() : model(variate, "variate");
    }

    /** With no law named, unsigned words are equally likely integers. */
    public NullHypothesis modelOfWords(int width) {
        return distribution != null || width == 0
                ? model()
                : model("integer(min=0,max=" + ((1L << width) - 1) + ")", "distribution");
    }

    /** Under a law on whole words, a stream of bits is read as such words. */
    public ReadOptions applyTo(ReadOptions reading) {
        Law law = withoutDropBits().model().law();
        return reading.withWordBits(IntStream.of(1, Byte.SIZE, Short.SIZE, Integer.SIZE)
                .filter(bits -> law.isIntegral() && law.least() == 0 && law.greatest() == (double) ((1L << bits) - 1))
                .findAny()
                .orElse(0));
    }

    private NullHypothesis model(@Nullable String text, String parameter) {
        int dropped = Objects.requireNonNullElse(dropBits, 0);
        if (fit) {
            if (text == null) {
                throw new BadInputException("fit", "needs a law to fit, as in distribution=exponential.");
            }
            return NullHypothesis.toFit(text, fitter(Spec.parse(parameter, text), parameter), dropped);
        }
        Law law = text == null
                ? NullHypothesis.UNIFORM.law()
                : Distributions.parse(Distributions.SCALARS, parameter, text)
                        .distribution()
                        .law()
                        .orElseThrow(() -> new BadInputException(
                                "distribution",
                                "must name a law with a known CDF, which " + BadInputException.quote(text)
                                        + " is not."));

        return new NullHypothesis(text, law, null, dropped);
    }

    private static Fitter fitter(Spec spec, String parameter) {
        Fitter fitter = new Fitter(parameter.equals("variate") ? new Spec(spec.name(), Map.of()) : spec, parameter);
        if (!fitter.hasUnknowns()) {
            throw new BadInputException(
                    "fit",
                    "has nothing to estimate, since every parameter is given. Leave out those to be fitted, as in distribution="
                            + spec.name() + ".");
        }
        return fitter;
    }
}
