package dev.wellspring.core.variate.vector;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.Gaussian;
import dev.wellspring.core.math.Turns;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.BlockSampler;
import dev.wellspring.core.variate.Distribution;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.RejectionCounter;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.core.variate.continuous.Ziggurat;

/** Points in a box, a ball or a disc, or on a sphere. */
public record Region(int dimension, double radius) implements Distribution {
    private static final int MAX_REJECTION_DIMENSION = 10;
    private static final Parameter DIMENSION = Parameter.integer(
                    "dimension", "Coordinates per point.", 1, VectorSampler.MAX_DIMENSION)
            .orElse("2");
    private static final Parameter RADIUS =
            Parameter.positive("radius", "The radius.").orElse("1");

    public static final Family<Region> BOX = Family.of(
                    "box",
                    Family.Group.VECTOR,
                    "Points in the unit cube.",
                    a -> new Region(a.integer("dimension"), 1),
                    DIMENSION)
            .method(Method.<Region>onUniforms(
                            "direct",
                            "One uniform per coordinate.",
                            "dimension",
                            region -> region.sampler(region.dimension, region::inBox))
                    .with(Method.Trait.MONOTONE));

    public static final Family<Region> BALL = Family.of(
                    "ball",
                    Family.Group.VECTOR,
                    "Points uniform in the volume of a ball round the origin.",
                    Region::of,
                    DIMENSION,
                    RADIUS)
            .method(Method.onUniforms(
                    "direct",
                    "A point on the sphere, times u^(1/dimension).",
                    "dimension + 1",
                    region -> region.sampler(region.dimension + 1, region::inBall)))
            .method(Method.onUniforms(
                    "rejection", "Points of the enclosing cube that fall inside.", "varies", Region::rejection))
            .limits("Rejection is for up to " + MAX_REJECTION_DIMENSION
                    + " dimensions, where it keeps 1 point in 400.");

    public static final Family<Region> SPHERE = Family.of(
                    "sphere",
                    Family.Group.VECTOR,
                    "Points uniform on the surface of a ball round the origin.",
                    Region::of,
                    DIMENSION,
                    RADIUS)
            .method(Method.onUniforms(
                    "direct",
                    "Normals by inversion, scaled to the radius: Muller (1959).",
                    "dimension",
                    region -> region.sampler(region.dimension, region::onSphere)))
            .method(Method.onBits(
                    "ziggurat", "The same from ziggurat normals, which is faster.", Region::onSphereQuickly));

    public static final Family<Region> POLAR_DISC = Family.of(
                    "polar-disc",
                    Family.Group.VECTOR,
                    "A uniform distance and a uniform angle. It crowds the centre, so it is not uniform in area; ball is.",
                    a -> new Region(2, a.number("radius")),
                    RADIUS)
            .method(Method.onUniforms(
                    "direct", "The distance, then the angle.", "2", region -> region.sampler(2, region::polar)));

    private static Region of(Arguments arguments) {
        return new Region(arguments.integer("dimension"), arguments.number("radius"));
    }

    private Sampler sampler(long outputs, VectorSampler.Draw draw) {
        return VectorSampler.of(dimension, outputs, draw);
    }

    private void inBox(Source source, RejectionCounter trials, double[] point, int at) {
        for (int i = at; i < at + dimension; i++) {
            point[i] = source.nextUniform();
        }
    }

    private void onSphere(Source source, RejectionCounter trials, double[] point, int at) {
        for (int i = at; i < at + dimension; i++) {
            point[i] = Gaussian.quantile(Law.positive(source.nextUniform()));
        }
        normalise(point, at);
    }

    private Sampler onSphereQuickly() {
        Sampler normals = Ziggurat.NORMAL.sampler(0, 1);
        double[] factors = new double[Source.BLOCK];
        return (source, points, count) -> {
            normals.fill(source, points, count * dimension);
            for (int done = 0; done < count; done += factors.length) {
                normaliseAll(points, done * dimension, Math.min(count - done, factors.length), factors);
            }
        };
    }

    /** As {@link #normalise} for each point. In a loop of their own, C2 takes several roots and quotients at once. */
    private void normaliseAll(double[] points, int from, int count, double[] factors) {
        for (int i = 0; i < count; i++) {
            factors[i] = Points.squaredLength(points, from + i * dimension, dimension);
        }
        for (int i = 0; i < count; i++) {
            factors[i] = radius / Math.sqrt(factors[i]);
        }
        for (int i = 0; i < count; i++) {
            if (Double.isFinite(factors[i])) {
                scale(points, from + i * dimension, factors[i]);
            } else {
                normalise(points, from + i * dimension);
            }
        }
    }

    private void normalise(double[] point, int at) {
        double square = Points.squaredLength(point, at, dimension);
        if (square == 0) {
            // Every normal was exactly 0, as a small generator's can be.
            point[at] = radius;
        } else {
            scale(point, at, radius / Math.sqrt(square));
        }
    }

    private void inBall(Source source, RejectionCounter trials, double[] point, int at) {
        onSphere(source, trials, point, at);
        scale(point, at, Elementary.root(source.nextUniform(), dimension));
    }

    private void polar(Source source, RejectionCounter trials, double[] point, int at) {
        double distance = radius * source.nextUniform();
        double turns = source.nextUniform();
        point[at] = distance * Turns.cos(turns);
        point[at + 1] = distance * Turns.sin(turns);
    }

    private Sampler rejection() {
        if (dimension > MAX_REJECTION_DIMENSION) {
            throw new BadInputException(
                    "dimension", "is at most " + MAX_REJECTION_DIMENSION + " for method=rejection. Use method=direct.");
        }
        return new BlockSampler(Sampler.VARIES, new BallRejection(dimension, radius));
    }

    private void scale(double[] point, int at, double factor) {
        Points.scale(point, at, point, at, dimension, factor);
    }
}
