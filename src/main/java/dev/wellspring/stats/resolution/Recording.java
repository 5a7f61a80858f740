package dev.wellspring.stats.resolution;

import dev.wellspring.data.NumberList;
import java.util.function.ToDoubleFunction;

/** A resolution and a way of rounding to it, which together give the interval that a recorded value stands for. */
public record Recording(Resolution resolution, Rounding rounding) {
    /** The gain in log likelihood that an uncommon rounding needs over the others to be chosen. */
    private static final double RARE = 5;

    /** The gain needed by a rounding that is about as common as the usual one. It only breaks ties. */
    private static final double COMMON = 0.25;

    public static Recording usual(Resolution resolution, NumberList values) {
        Rounding usual = resolution.usualRounding();
        return new Recording(
                resolution, usual == Rounding.CLOSED && !isInUnitInterval(values) ? Rounding.NEAREST : usual);
    }

    /** The rounding that makes the values most likely. Choosing it so can only make a test more cautious. */
    public static Recording likeliest(
            Resolution resolution, NumberList values, ToDoubleFunction<Recording> logLikelihood) {
        Rounding usual = usual(resolution, values).rounding();
        Recording best = new Recording(resolution, usual);
        double most = logLikelihood.applyAsDouble(best);
        for (Rounding rounding : Rounding.values()) {
            boolean possible = switch (rounding) {
                case TOWARD_ZERO -> values.min() < 0;
                case CLOSED ->
                    resolution instanceof Grid grid && grid.label().startsWith("1/") && isInUnitInterval(values);
                default -> true;
            };
            if (possible && rounding != usual) {
                Recording other = new Recording(resolution, rounding);
                double score = logLikelihood.applyAsDouble(other)
                        - (usual == Rounding.NEAREST && rounding != Rounding.UP ? COMMON : RARE);
                if (score > most) {
                    most = score;
                    best = other;
                }
            }
        }
        return best;
    }

    /** The least true value that is recorded as x. */
    public double lower(double x) {
        double recorded = resolution.nearest(x);
        return switch (rounding) {
            case NEAREST -> resolution.previous(recorded) / 2 + recorded / 2;
            case DOWN -> recorded;
            case UP -> resolution.previous(recorded);
            case TOWARD_ZERO -> recorded > 0 ? recorded : resolution.previous(recorded);
            case CLOSED -> recorded / (1 + resolution.gapAt(0));
        };
    }

    public double upper(double x) {
        return lower(resolution.next(resolution.nearest(x)));
    }

    /** Rounds a true value as the recording did. */
    public double record(double x) {
        double near = resolution.nearest(x);
        return x < lower(near) ? resolution.previous(near) : x >= upper(near) ? resolution.next(near) : near;
    }

    private static boolean isInUnitInterval(NumberList values) {
        return values.min() >= 0 && values.max() <= 1;
    }
}
