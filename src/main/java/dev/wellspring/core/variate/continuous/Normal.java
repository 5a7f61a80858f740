package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.Gaussian;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Mapping;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Sampler;
import java.util.function.ObjIntConsumer;

/** The normal law. {@code terms} matters only to the method {@code clt}. */
public record Normal(double mean, double sd, int terms) implements Law {
    public static final Family<Normal> FAMILY = Family.of(
                    "normal",
                    Family.Group.CONTINUOUS,
                    "The normal, or Gaussian, law.",
                    Normal::of,
                    CommonParameters.MEAN,
                    CommonParameters.SD,
                    Parameter.integer("terms", "Uniforms per value, for method=clt; 12 unless given.", 1, 1000)
                            .optional())
            .method(Method.onUniforms(
                    "inversion",
                    "Wichura's AS 241 (1988). Use it for antithetic and common random numbers.",
                    "1",
                    Normal::inversion))
            .method(Method.onUniforms(
                            "box-muller",
                            "Box and Muller (1958): the cosine, then the sine.",
                            "2 per pair",
                            NormalPairs::boxMuller)
                    .with(Method.Trait.PAIRED))
            .method(Method.onUniforms(
                            "polar",
                            "Marsaglia and Bray (1964): pairs from points in a disc.",
                            "varies",
                            NormalPairs::polar)
                    .with(Method.Trait.PAIRED))
            .method(Method.onBits(
                    "ziggurat",
                    "Marsaglia and Tsang (2000), with 256 layers. The fastest.",
                    law -> Ziggurat.NORMAL.sampler(law.mean, law.sd)))
            .method(Method.onUniforms(
                            "clt",
                            "The scaled sum of uniforms. For teaching: it is poor in the tails, and ends at sqrt(3 terms).",
                            "terms",
                            SumOfUniforms::new)
                    .with(Method.Trait.MONOTONE)
                    .with(Method.Trait.APPROXIMATE))
            .moments("mean", "sd^2");

    public static final Normal STANDARD = new Normal(0, 1, 12);

    private static Normal of(Arguments arguments) {
        if (arguments.has("terms") && !"clt".equals(arguments.textOrNull("method"))) {
            throw new BadInputException("terms", "applies only to method=clt.");
        }
        return new Normal(
                arguments.number("mean"),
                arguments.number("sd"),
                arguments.has("terms") ? arguments.integer("terms") : STANDARD.terms);
    }

    @Override
    public double cdf(double x) {
        return Gaussian.cdf((x - mean) / sd);
    }

    @Override
    public double density(double x) {
        return Gaussian.density((x - mean) / sd) / sd;
    }

    @Override
    public double logDensity(double x) {
        return Gaussian.logDensity((x - mean) / sd) - Elementary.log(sd);
    }

    @Override
    public double quantile(double u) {
        return mean + sd * Gaussian.quantile(u);
    }

    /** The same values as {@link #quantile}, by blocks. */
    public Sampler inversion() {
        return new Mapping(new ObjIntConsumer<>() {
            private int[] places = {};
            private double[] tails = {};

            @Override
            public void accept(double[] values, int count) {
                if (places.length < count) {
                    places = new int[count];
                    tails = new double[count];
                }
                Gaussian.quantiles(values, count, LEAST_UNIFORM, places, tails);
                for (int i = 0; i < count; i++) {
                    values[i] = mean + sd * values[i];
                }
            }
        });
    }

    private record SumOfUniforms(Normal law) implements Sampler {
        @Override
        public void fill(Source source, double[] values, int count) {
            double spread = Math.sqrt(law.terms / 12.0);
            for (int i = 0; i < count; i++) {
                double sum = 0;
                for (int j = 0; j < law.terms; j++) {
                    sum += source.nextUniform();
                }
                values[i] = law.mean + law.sd * ((sum - law.terms / 2.0) / spread);
            }
        }

        @Override
        public long outputs(long count) {
            return count * law.terms;
        }
    }
}
