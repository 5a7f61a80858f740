package dev.wellspring.server.tests;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.BadInputException;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.quality.fit.Fitter;
import dev.wellspring.quality.hypothesis.Model;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The parameters that name the law under test. */
final class Models {
    static final Parameter DISTRIBUTION = Parameter.text(
                    "distribution",
                    "The spec of the law under test, such as exponential(rate=2) or integer(min=1,max=6). Values are mapped through its CDF.")
            .optional();

    static final List<Parameter> PARAMETERS = List.of(
            DISTRIBUTION,
            Parameter.integer(
                            "dropBits", "Test the fractional part of 2^dropBits u, which exposes weak low bits.", 0, 52)
                    .optional(),
            Parameter.flag(
                    "fit",
                    "Estimate the parameters that distribution leaves out, and give a p-value that allows for it."));

    private Models() {}

    static Model of(Arguments arguments) {
        String parameter = arguments.has("distribution") ? "distribution" : "variate";
        return of(arguments.textOrNull(parameter), parameter, arguments);
    }

    /** Unsigned words with no law named are equally likely integers. */
    static Model of(Arguments arguments, int width) {
        return arguments.has("distribution") || width == 0
                ? of(arguments)
                : of("integer(min=0,max=" + ((1L << width) - 1) + ")", "distribution", arguments);
    }

    /** How many bits of a stream make one value of the law; 0 where its values are not words. */
    static int wordBits(Model model) {
        Law law = model.law();
        return IntStream.of(1, Byte.SIZE, Short.SIZE, Integer.SIZE)
                .filter(bits -> law.isIntegral() && law.least() == 0 && law.greatest() == (double) ((1L << bits) - 1))
                .findAny()
                .orElse(0);
    }

    private static Model of(@Nullable String text, String parameter, Arguments arguments) {
        int dropBits = arguments.has("dropBits") ? arguments.integer("dropBits") : 0;
        if (arguments.has("fit") && arguments.flag("fit")) {
            if (text == null) {
                throw new BadInputException("fit", "needs a law to fit, as in distribution=exponential.");
            }
            Spec spec = Spec.parse(parameter, text);
            Fitter fitter = new Fitter(parameter.equals("variate") ? new Spec(spec.name(), Map.of()) : spec, parameter);
            if (!fitter.hasUnknowns()) {
                throw new BadInputException(
                        "fit",
                        "has nothing to estimate, since every parameter is given. Leave out those to be fitted, as in distribution="
                                + spec.name() + ".");
            }
            return Model.toFit(text, fitter, dropBits);
        }
        Law law = text == null
                ? Model.UNIFORM.law()
                : Distributions.parse(Distributions.SCALARS, parameter, text)
                        .distribution()
                        .law()
                        .orElseThrow(() -> new BadInputException(
                                "distribution",
                                "must name a law with a known CDF, which " + BadInputException.quote(text)
                                        + " is not."));
        return new Model(text, law, null, dropBits);
    }
}
