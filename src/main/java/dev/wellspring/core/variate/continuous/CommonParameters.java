package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Mapping;
import dev.wellspring.core.variate.Method;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** Parameters and checks that several laws have in common. */
final class CommonParameters {
    static final Parameter LOCATION = place("location", "The centre.").orElse("0");
    static final Parameter SCALE =
            Parameter.positive("scale", "Multiplies every value.").orElse("1");
    static final Parameter RATE =
            Parameter.positive("rate", "Events per unit of time.").orElse("1");
    static final Parameter MEAN = place("mean", "The mean of the normal law.").orElse("0");
    static final Parameter SD = Parameter.positive("sd", "The standard deviation of the normal law.")
            .orElse("1");
    static final Parameter MIN = place("min", "The lower end.").orElse("0");
    static final Parameter MAX = place("max", "The upper end.").orElse("1");
    static final Parameter MODE = place("mode", "The most likely value.").withExample("0.3");

    static final String OVERFLOW = "Refused where a value could pass 1e300.";

    private CommonParameters() {}

    static Parameter place(String name, String description) {
        return Parameter.number(name, description).within(-Parameter.MAX_SCALE, Parameter.MAX_SCALE);
    }

    static void requireOrder(double min, double max) {
        if (!(min < max)) {
            throw new BadInputException("max", "must be above min.");
        }
    }

    static void requireOrder(double min, double mode, double max) {
        requireOrder(min, max);
        if (mode < min || mode > max) {
            throw new BadInputException("mode", "must be from min to max.");
        }
    }

    static double clamp(double x, double min, double max) {
        return Math.max(min, Math.min(max, x));
    }

    /** -ln(1 - u), which is 0 and not -0 at u = 0. */
    static double exponential(double u) {
        return 0 - Elementary.log1p(-u);
    }

    /** The textbooks' form of an inversion, with u in the place of 1 - u. The function takes -ln u. */
    static <D> Method<D> minusLog(String formula, Function<D, DoubleUnaryOperator> ofLog) {
        return Method.onUniforms("minus-log", "The textbook " + formula + ", which falls as u rises.", "1", law -> {
            DoubleUnaryOperator function = ofLog.apply(law);
            return Mapping.each(u -> function.applyAsDouble(-Elementary.log(Law.positive(u))));
        });
    }

    /** Refuses arguments that mix two parameterisations of one law. */
    static void refuseBoth(Arguments arguments, List<String> oneWay, List<String> otherWay) {
        oneWay.stream()
                .filter(arguments::has)
                .findFirst()
                .ifPresent(one -> otherWay.stream()
                        .filter(arguments::has)
                        .findFirst()
                        .ifPresent(other -> {
                            throw new BadInputException(
                                    one,
                                    "cannot be given with " + other + ". Give " + String.join(" and ", oneWay) + ", or "
                                            + String.join(" and ", otherWay) + ".");
                        }));
    }
}
