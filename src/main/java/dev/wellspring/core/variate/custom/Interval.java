package dev.wellspring.core.variate.custom;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Parameter;
import java.util.stream.IntStream;

/** The ends of the range of a user's CDF or density. */
record Interval(double min, double max) {
    static final Parameter MIN = end("min", "The lower end.").withExample("0");
    static final Parameter MAX = end("max", "The upper end.").withExample("1");

    Interval {
        if (!(min < max)) {
            throw new BadInputException("max", "must be above min.");
        }
    }

    /** The ends of {@code steps} equal steps, both ends of the interval included. */
    double[] grid(int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps ? max : min + (max - min) * i / steps)
                .toArray();
    }

    boolean contains(double x) {
        return x >= min && x <= max;
    }

    private static Parameter end(String name, String description) {
        return Parameter.number(name, description).within(-Parameter.MAX_SCALE, Parameter.MAX_SCALE);
    }
}
