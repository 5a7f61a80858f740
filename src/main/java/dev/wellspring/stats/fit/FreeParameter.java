package dev.wellspring.stats.fit;

import dev.wellspring.data.Tally;
import java.util.function.ToDoubleFunction;

/**
 * A parameter that can be estimated.
 *
 * @param start a first estimate, which for many laws is the last
 */
record FreeParameter(String name, Kind kind, ToDoubleFunction<Tally> start) {
    enum Kind {
        /** Searched in units of the data's spread. */
        LOCATION,
        /** The location of the logarithms, which has no unit. */
        LOG_LOCATION,
        /** Searched by its logarithm. */
        POSITIVE,
        /** Searched by its log odds. */
        PROBABILITY,
        /** An end of the range, which is the extreme value itself unless that was rounded. */
        END
    }

    static FreeParameter location(String name, ToDoubleFunction<Tally> start) {
        return new FreeParameter(name, Kind.LOCATION, start);
    }

    static FreeParameter positive(String name, ToDoubleFunction<Tally> start) {
        return new FreeParameter(name, Kind.POSITIVE, start);
    }

    static FreeParameter probability(String name, ToDoubleFunction<Tally> start) {
        return new FreeParameter(name, Kind.PROBABILITY, start);
    }

    static FreeParameter end(String name, ToDoubleFunction<Tally> start) {
        return new FreeParameter(name, Kind.END, start);
    }

    /** Takes one step of the optimiser: linear for a location, in the logarithm for a scale, and in log odds for a probability. */
    double moved(double from, double distance, double spread) {
        return switch (kind) {
            case LOCATION, END -> from + distance * spread;
            case LOG_LOCATION -> from + distance;
            case POSITIVE -> from * Math.exp(distance);
            case PROBABILITY -> distance == 0 ? from : from / (from + (1 - from) * Math.exp(-distance));
        };
    }
}
