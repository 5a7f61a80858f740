package dev.wellspring.core.variate.custom;

import dev.wellspring.core.expression.Expression;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Distribution;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Mapping;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.RejectionCounter;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.core.variate.Variate;
import dev.wellspring.core.variate.continuous.Uniform;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;

/** The user's own density, by rejection. Von Neumann, "Various techniques used in connection with random digits" (1951). */
public final class FromDensity implements Distribution {
    private static final int GRID = 4096;

    /** A bound given as the rounded value of the density's peak must pass. */
    private static final double ROUNDING = 1 + 1e-9;

    private final Expression density;
    private final double bound;
    private final Interval interval;
    private final Law envelope;
    private final double envelopeScale;
    private final Supplier<Sampler> candidates;
    private final boolean usesBits;

    /** {@code proposals} resolves the spec of a proposal. */
    public static Family<FromDensity> family(Function<String, Variate> proposals) {
        return Family.of(
                        "from-density",
                        Family.Group.CUSTOM,
                        "Your own density, which need not integrate to 1, by rejection.",
                        a -> new FromDensity(a, proposals),
                        Parameter.text("density", "An expression in x.").withExample("6*x*(1-x)"),
                        Interval.MIN.optional(),
                        Interval.MAX.optional(),
                        Parameter.positive(
                                        "bound",
                                        "The density is at most this, or at most this times the proposal's density.")
                                .withExample("1.5"),
                        Parameter.text(
                                        "proposal",
                                        "The spec of a continuous law for the candidates. Without one they are uniform from min to max.")
                                .optional())
                .method(Method.onUniforms(
                        "rejection",
                        "Each trial takes a candidate x, then a uniform u, and keeps x if u times the bound is under the density.",
                        "varies",
                        law -> law.new Attempts()))
                .limits("Refused after " + RejectionCounter.MAX_REJECTIONS
                        + " rejections in a row. min and max may be left out only with a proposal.");
    }

    private FromDensity(Arguments arguments, Function<String, Variate> proposals) {
        density = Expression.parse("density", arguments.text("density"), List.of("x"));
        bound = arguments.number("bound");
        interval = new Interval(
                arguments.number("min", Double.NEGATIVE_INFINITY), arguments.number("max", Double.POSITIVE_INFINITY));
        if (arguments.has("proposal")) {
            Variate proposal = proposals.apply(arguments.text("proposal"));
            if (proposal.family().group() != Family.Group.CONTINUOUS
                    || !proposal.method().isExactAndSingle()) {
                throw new BadInputException(
                        "proposal",
                        "must be a continuous law from the catalogue, by an exact method that makes one value at a time.");
            }
            envelope = proposal.distribution().law().orElseThrow();
            envelopeScale = bound;
            candidates = proposal.samplers();
            usesBits = proposal.method().usesBits();
        } else if (isFinite()) {
            envelope = new Uniform(interval.min(), interval.max());
            envelopeScale = bound * (interval.max() - interval.min());
            candidates = () -> new Mapping(envelope::quantiles);
            usesBits = false;
        } else {
            throw new BadInputException(
                    arguments.has("min") ? "max" : "min", "is required unless there is a proposal.");
        }
        scan();
    }

    @Override
    public boolean alwaysUsesBits() {
        return usesBits;
    }

    @Override
    public Optional<Law> law() {
        return Optional.of(new NormalisedDensity(UserFunctions.of(density), interval, envelope, reach()));
    }

    private boolean isFinite() {
        return Double.isFinite(interval.max() - interval.min());
    }

    /** The part of the envelope's CDF that lies over the interval. */
    private Interval reach() {
        double from = Double.isFinite(interval.min()) ? envelope.cdf(interval.min()) : 0;
        double to = Double.isFinite(interval.max()) ? envelope.cdf(interval.max()) : 1;
        if (!(to - from > 1e-9)) {
            throw new BadInputException("proposal", "almost never falls between min and max.");
        }
        return new Interval(from, to);
    }

    /** Looks for a broken bound before any value is served. Each candidate is checked too. */
    private void scan() {
        DoubleUnaryOperator function = UserFunctions.of(density);
        double[] grid = (isFinite() ? interval : reach()).grid(GRID);
        for (int i = 0; i < GRID; i++) {
            double middle = (grid[i] + grid[i + 1]) / 2;
            double x = isFinite() ? middle : envelope.quantile(middle);
            ceiling(x, function.applyAsDouble(x));
        }
    }

    private double ceiling(double x, double height) {
        double ceiling = envelopeScale * envelope.density(x);
        if (!(height >= 0)) {
            throw new BadInputException(
                    "density", "must be a number of at least 0, but is " + height + " at x = " + x + ".");
        }
        if (height > ceiling * ROUNDING + Double.MIN_NORMAL) {
            throw new BadInputException(
                    "bound", "is too low: at x = " + x + " the density is " + height + ", above " + ceiling + ".");
        }
        return ceiling;
    }

    private final class Attempts implements Sampler {
        private final Sampler proposal = candidates.get();
        private final Expression.Evaluator evaluator = density.evaluator(Source.BLOCK);
        private final double[][] points = new double[1][Source.BLOCK];
        private final double[] uniforms = new double[Source.BLOCK];
        private final double[] candidate = new double[1];
        private final RejectionCounter trials = new RejectionCounter(
                () -> new BadInputException(
                        "density",
                        "accepted none of " + RejectionCounter.MAX_REJECTIONS
                                + " candidates in a row. It is 0 almost everywhere, or far below the bound, or the generator is stuck."));

        @Override
        public void fill(Source source, double[] values, int count) {
            for (int done = 0; done < count; ) {
                // No more trials than values still wanted, so that none is drawn and then left unused.
                int n = Math.min(Source.BLOCK, count - done);
                for (int i = 0; i < n; i++) {
                    proposal.fill(source, candidate, 1);
                    points[0][i] = candidate[0];
                    uniforms[i] = source.nextUniform();
                }
                double[] heights = evaluator.evaluate(points, n);
                for (int i = 0; i < n; i++) {
                    double x = points[0][i];
                    // A uniform of 0 lands on the very end, where many densities are not defined.
                    boolean inside = interval.contains(x) && (x > interval.min() || Double.isFinite(heights[i]));
                    if (trials.accepts(
                            inside && uniforms[i] * ceiling(x, heights[i]) <= heights[i] && heights[i] > 0)) {
                        values[done++] = x;
                    }
                }
            }
        }

        @Override
        public OptionalDouble acceptanceRate() {
            return trials.rate();
        }
    }
}
