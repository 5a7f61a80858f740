package dev.wellspring.stats.runner;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.LogTails;
import dev.wellspring.stats.resolution.ProbabilityCells;
import dev.wellspring.stats.test.FarTails;
import java.util.function.DoubleUnaryOperator;

/** Takes each value in turn through the law's CDF, and notes those that the law cannot give or that lie far out. */
final class ProbabilityTransform implements DoubleUnaryOperator {
    /** Where in its cell a value is put. */
    enum Place {
        /** At the CDF of the value as it is given. */
        AS_GIVEN,
        MIDDLE,
        /** Anywhere, evenly, which makes the results exactly uniform if the law holds. */
        SPREAD
    }

    private final ProbabilityCells cells;
    private final Law law;
    private final Place place;
    private final Anomalies anomalies;
    private final FarTails tails;
    private final DistributionalTransform spreader = new DistributionalTransform();
    private long position;

    ProbabilityTransform(ProbabilityCells cells, Place place, Anomalies anomalies, FarTails tails) {
        this.cells = cells;
        this.place = place;
        this.anomalies = anomalies;
        this.tails = tails;
        law = cells.law();
    }

    @Override
    public double applyAsDouble(double x) {
        return at(x, place == Place.SPREAD ? spreader.place(x) : 0.5);
    }

    /** {@code share} says how far through its cell to put the value. */
    double at(double x, double share) {
        position++;
        double upper = place == Place.AS_GIVEN ? law.cdf(x) : cells.upper(x);
        if (!(upper >= 0 && upper <= 1)) {
            throw new BadInputException("distribution", "has no CDF at the value " + x + ".");
        }
        double width = place == Place.AS_GIVEN ? 0 : cells.width(x, upper);
        double u = (upper - width) + share * width;
        boolean possible = cells.canGive(x);
        if (!possible) {
            anomalies.impossible(position, x);
        }
        if (u < FarTails.EXTREME || 1 - u < FarTails.EXTREME) {
            noteExtreme(x, u, possible && width < FarTails.EXTREME);
        }
        return u;
    }

    /** {@code farOut} is false where the value owes its tail only to its place in a wide cell. */
    private void noteExtreme(double x, double u, boolean farOut) {
        boolean upper = u > 0.5;
        if (!tails.wants(upper)) {
            return;
        }
        double logTail = !farOut
                ? Math.log(upper ? 1 - u : u)
                : law.isDiscrete() ? law.logDensity(x) : upper ? LogTails.above(law, x) : LogTails.below(law, x);
        tails.add(upper, logTail);
        // A value at the very end of a range is most often one that was rounded there, and one rank of very many is no
        // tail.
        if (farOut
                && (law.isDiscrete()
                        ? logTail < 2 * Math.log(law.density(law.quantile(0.5)))
                        : Double.isInfinite(upper ? law.greatest() : law.least()))) {
            anomalies.extreme(position, x, logTail);
        }
    }
}
