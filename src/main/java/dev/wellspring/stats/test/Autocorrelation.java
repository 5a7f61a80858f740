package dev.wellspring.stats.test;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import java.util.List;
import java.util.function.DoubleConsumer;

/** The product of every lag-th value with the next. Banks, Carson, Nelson and Nicol, Discrete-Event System Simulation, 7.4. */
public final class Autocorrelation implements DoubleConsumer {
    public static final EmpiricalTest TEST = new EmpiricalTest(
            "autocorrelation",
            EmpiricalTest.Property.INDEPENDENCE,
            "z = rho / sigma, for the values at start, start + lag, start + 2 lag and so on.",
            10_000,
            List.of(
                    Parameter.integer("start", "The position of the first value, from 1.", 1, 1L << 40)
                            .orElse("1"),
                    Parameter.integer("lag", "The distance between the values.", 1, 1L << 40)
                            .orElse("1")),
            (n, options) -> 0.12 / Math.sqrt((double) n / (double) options.whole("lag")),
            Autocorrelation::run);

    private final long lag;
    private long untilNext;
    private double previous;
    private double sum;

    private Autocorrelation(long start, long lag) {
        this.lag = lag;
        untilNext = start;
    }

    private static TestStatistic run(TestData data, Arguments options) {
        long start = options.whole("start");
        long lag = options.whole("lag");
        data.require(start + lag, "for start=" + start + " and lag=" + lag);
        Autocorrelation products = new Autocorrelation(start, lag);
        data.forEach(products);
        long pairs = (data.size() - start) / lag;
        double rho = products.sum / (double) pairs - 0.25;
        double sigma = Math.sqrt(13.0 * (double) (pairs - 1) + 7) / (12.0 * (double) pairs);
        return TestStatistic.normal(
                rho / sigma,
                TestStatistic.fields("rho", rho, "sigma", sigma, "m", pairs - 1, "start", start, "lag", lag),
                TestStatistic.ifSmall(pairs, 30));
    }

    @Override
    public void accept(double u) {
        if (--untilNext == 0) {
            sum += previous * u;
            previous = u;
            untilNext = lag;
        }
    }
}
