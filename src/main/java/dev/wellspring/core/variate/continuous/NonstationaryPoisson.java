package dev.wellspring.core.variate.continuous;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.math.Sorted;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Distribution;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Sampler;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Arrivals at a rate that changes in steps, by inverting the cumulative rate. Cinlar, Introduction to Stochastic Processes
 * (1975). Each follows from the last alone, so a process continues exactly from its last arrival.
 */
public final class NonstationaryPoisson implements Distribution {
    public static final Family<NonstationaryPoisson> FAMILY = Family.of(
                    "nonstationary-poisson",
                    Family.Group.PROCESS,
                    "Arrival times at a rate that changes in steps. To continue a process, pass its last arrival as start.",
                    NonstationaryPoisson::new,
                    Parameter.numbers("times", "When each rate begins. The first is 0.")
                            .within(0, Parameter.MAX_SCALE)
                            .withExample("0,8,12"),
                    Parameter.numbers("rates", "Arrivals per unit of time, from each of those times on.")
                            .within(0, Parameter.MAX_SCALE)
                            .withExample("0.1,1,0.25"),
                    Parameter.positive("period", "When the pattern repeats. Without it, the last rate lasts.")
                            .optional()
                            .withExample("24"),
                    Parameter.number("start", "The time before the first arrival.")
                            .within(0, Parameter.MAX_SCALE)
                            .orElse("0"))
            .method(Method.onUniforms(
                    "inversion",
                    "Inverts the cumulative rate at sums of -ln(1-u).",
                    "1",
                    NonstationaryPoisson::arrivals));

    private final double[] times;
    private final double[] rates;
    private final double period;
    private final double start;

    /** The arrivals expected before each time, and in a whole period. */
    private final double[] expected;

    private final double perPeriod;

    private NonstationaryPoisson(Arguments arguments) {
        times = arguments.numbers("times");
        rates = arguments.numbers("rates");
        period = arguments.number("period", Double.POSITIVE_INFINITY);
        start = arguments.number("start");
        int last = times.length - 1;
        if (times[0] != 0 || IntStream.range(0, last).anyMatch(i -> times[i + 1] <= times[i])) {
            throw new BadInputException("times", "must start at 0 and increase.");
        }
        if (rates.length != times.length) {
            throw new BadInputException(
                    "rates", "has " + rates.length + " elements, but there are " + times.length + " times.");
        }
        if (Arrays.stream(rates).allMatch(rate -> rate == 0)
                || Arrays.stream(rates).anyMatch(rate -> rate > 0 && rate < Parameter.MIN_SCALE)) {
            throw new BadInputException("rates", "must not all be 0, and each must be 0 or at least 1e-100.");
        }
        if (period <= times[last]) {
            throw new BadInputException("period", "must be after the last of the times.");
        }
        expected = new double[times.length];
        for (int i = 0; i < last; i++) {
            expected[i + 1] = expected[i] + rates[i] * (times[i + 1] - times[i]);
        }
        perPeriod = expected[last] + rates[last] * (period - times[last]);
    }

    @Override
    public boolean canEnd() {
        return true;
    }

    /** Returns the time after {@code time} by which {@code more} further arrivals are expected. */
    private double after(double time, double more) {
        boolean repeats = Double.isFinite(period);
        double within = repeats ? time % period : time;
        int step = Sorted.countAtMost(times, within) - 1;
        double target = expected[step] + rates[step] * (within - times[step]) + more;
        double rest = repeats ? target % perPeriod : target;
        double periods = repeats ? Math.rint((time - within) / period) + Math.rint((target - rest) / perPeriod) : 0;
        step = Sorted.countAtMost(expected, rest) - 1;
        if (rates[step] == 0) {
            throw new BadInputException(
                    "count",
                    "is more than the arrivals that occur: the last is at " + Numerals.show(time)
                            + ", and the rate stays 0 from " + Numerals.show(times[step])
                            + ". Give a period, and keep the arrivals before the closing time.");
        }
        return Math.max(time, (repeats ? periods * period : 0) + (times[step] + (rest - expected[step]) / rates[step]));
    }

    private Sampler arrivals() {
        return new Arrivals(start, this::after);
    }
}
