package dev.wellspring.stats.fit;

import dev.wellspring.core.spec.Spec;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A law with some of its parameters left to be estimated: a plain one, a shifted one, or a mixture. */
public interface Template {
    /** The logarithm of the density where the bounds are equal, and otherwise of the probability above the one and up to the other. */
    @FunctionalInterface
    interface Chances {
        double log(double lower, double upper);
    }

    /** {@code parameter} is the one whose value was the spec. */
    static Template parse(String parameter, String text) {
        Spec spec = Spec.parse(parameter, text);
        return switch (spec.name()) {
            case "shifted" -> ShiftedTemplate.of(spec, parameter);
            case "mixture" -> MixtureTemplate.of(spec, parameter);
            default -> new PlainTemplate(new Fitter(spec, parameter));
        };
    }

    List<String> names();

    boolean isDiscrete();

    /** First estimates. Each is tried, so that the result does not rest on one. */
    List<double[]> starts(Evidence data);

    /** The parameters after a step of the optimiser, whose scale is about 1 for each. */
    double[] moved(double[] start, double[] steps, Evidence data);

    /** Null where the parameters are not allowed. */
    @Nullable
    Chances chances(double[] values);

    String spec(double[] values);

    /** Whether the likelihood is smooth in a parameter at its maximum, as a standard error assumes. */
    boolean isRegular(int parameter, double[] values, Evidence data);

    /** Whether these values owe their likelihood to a spike on a few observations. */
    default boolean isDegenerate(double[] values, Evidence data) {
        return false;
    }

    /** What to fit in its place if every maximum is degenerate. */
    default Optional<Template> fallback(Evidence data) {
        return Optional.empty();
    }
}
