package dev.wellspring.stats.test;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.variate.Law;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Sample;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The values under test.
 *
 * @param values from 0 to 1, unless the test takes any values
 * @param levels about how many different values there were before they were spread; more classes would see only that
 * @param origin the parameter to blame if there are too few
 */
public record TestData(
        Sample values, @Nullable Discrete discrete, int levels, FarTails tails, String origin, Budget budget) {
    /** A discrete law and its own values. They come from the same source as {@code values}, so read only one. */
    public record Discrete(Law law, Sample values) {}

    /** Values that are tested as they stand. */
    public static TestData of(Sample values, String origin, Budget budget) {
        return new TestData(values, null, Integer.MAX_VALUE, new FarTails(), origin, budget);
    }

    public long size() {
        return values.size();
    }

    /** The same, held in memory so that it can be read again. */
    public TestData held() {
        return values instanceof NumberList
                ? this
                : new TestData(NumberList.copyOf(values, budget), discrete, levels, tails, origin, budget);
    }

    /** The level near u that parts a discrete law's own values, if there is one from 0.1 to 0.9; otherwise u. */
    public double edgeNear(double u) {
        if (discrete == null) {
            return u;
        }
        double value = discrete.law().quantile(u);
        double above = discrete.law().cdf(value);
        double below = above - discrete.law().density(value);
        return DoubleStream.of(above - u < u - below ? new double[] {above, below} : new double[] {below, above})
                .filter(edge -> edge >= 0.1 && edge <= 0.9)
                .findFirst()
                .orElse(u);
    }

    void require(long least, String purpose) {
        if (size() < least) {
            throw refuse("gives " + size() + (size() == 1 ? " value" : " values") + ", but at least " + least
                    + " are needed " + purpose + ".");
        }
    }

    BadInputException refuse(String fault) {
        return new BadInputException(origin, fault);
    }

    void forEach(DoubleConsumer reader) {
        values.forEach(reader);
    }
}
