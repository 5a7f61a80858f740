package dev.wellspring.server.integrals;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.points.PointType;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.montecarlo.Integral;
import dev.wellspring.montecarlo.SamplingDesign;
import dev.wellspring.server.platform.bind.JsonArray;
import dev.wellspring.server.platform.bind.JsonFields;
import dev.wellspring.server.platform.bind.Param;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What to integrate, and with which numbers. */
@JsonFields("IntegralBody")
record IntegralRequest(
        Address address,

        @Param(value = "How many points to draw.", min = 2, orElse = "100000")
        long count,

        @Param(value = "An expression in the variables of bounds.", example = "4", inBody = true)
        String integrand,

        @Param(value = "A condition. Points where it is false count as 0.", example = "x^2+y^2<=1", inBody = true)
        @Nullable
        String region,

        @Param(value = "Average each point with its mirror image, which doubles the evaluations.", inBody = true)
        boolean antitheticPairs,

        @Param(
                value = "The level of the confidence interval.",
                min = 0.5,
                max = 0.999999,
                orElse = "0.95",
                inBody = true)
        double confidence,

        @Param(
                value = "How many earlier estimates to give, for a plot of convergence.",
                max = 1000,
                orElse = "0",
                inBody = true)
        int trace,

        @Param(value = "How many of the first points to give, for a plot.", max = 10_000, orElse = "0", inBody = true)
        int points,

        @Param(
                value = "The points. Quasi-random ones make a smooth integral far more accurate.",
                orElse = "random",
                inBody = true)
        Sampling sampling,

        @Param(
                value = "How many scramblings share count. Their spread gives the error.",
                min = 2,
                max = 1024,
                orElse = "16",
                inBody = true)
        @Nullable
        Integer randomisations,

        @JsonArray(max = Integral.MAX_VARIABLES, example = """
                [{"max":1,"min":0,"variable":"x"},{"max":1,"min":0,"variable":"y"}]""")
        List<Bound> bounds) {

    private static final int USUAL_RANDOMISATIONS = 16;

    /** An upper bound on the memory for one variable in one randomisation. */
    private static final int BYTES_PER_SCRAMBLING = 2000;

    enum Sampling {
        RANDOM,
        SOBOL,
        HALTON,
        LATIN_HYPERCUBE
    }

    record Bound(
            @Param(value = "The variable's name.", example = "x")
            String variable,

            @Param(value = "Its lower end.", min = -Parameter.MAX_SCALE, max = Parameter.MAX_SCALE, example = "0")
            @Nullable
            Double min,

            @Param(value = "Its upper end.", min = -Parameter.MAX_SCALE, max = Parameter.MAX_SCALE, example = "1")
            @Nullable
            Double max,

            @Param("The spec of its law, in place of min and max. The estimate is then an expectation.") @Nullable
            String distribution) {
        Integral.Bound checked() {
            try {
                if (distribution != null && (min != null || max != null)) {
                    throw new BadInputException(
                            "distribution",
                            "takes the place of min and max. To hold a law between ends, use truncated.");
                }
                if (distribution != null) {
                    return new Integral.Bound(
                            variable,
                            0,
                            1,
                            Distributions.PARTS
                                    .of("distribution", List.of(distribution))
                                    .get(0)
                                    .inverse("distribution"));
                }
                if (min == null || max == null) {
                    throw new BadInputException(
                            min == null ? "min" : "max", "is required, unless the variable has a distribution.");
                }
                return new Integral.Bound(variable, min, max);
            } catch (BadInputException e) {
                throw e.inside("bounds");
            }
        }
    }

    SamplingDesign design() {
        PointType type = sampling == Sampling.RANDOM ? null : PointType.valueOf(sampling.name());
        // A generated client sends the default, so only another value is a mistake.
        int runs = Objects.requireNonNullElse(randomisations, USUAL_RANDOMISATIONS);
        if (type == null && runs != USUAL_RANDOMISATIONS) {
            throw new BadInputException("randomisations", "is for quasi-random points. Set sampling too.");
        }
        return new SamplingDesign(count, type, type == null ? 1 : runs, confidence, trace, points);
    }

    Integral integral() {
        return Integral.parse(
                integrand, region, bounds.stream().map(Bound::checked).toList(), antitheticPairs);
    }

    long bytes() {
        return sampling == Sampling.RANDOM ? 0 : (long) BYTES_PER_SCRAMBLING * design().runs() * bounds.size();
    }
}
