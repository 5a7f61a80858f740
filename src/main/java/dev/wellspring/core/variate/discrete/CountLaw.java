package dev.wellspring.core.variate.discrete;

import dev.wellspring.core.math.Gaussian;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Law;
import org.jspecify.annotations.Nullable;

/**
 * A law on the integers with one mode. It is inverted from a table of all values that have any real chance, or where
 * that would be too long, by searching its CDF. Which of the two depends on the parameters alone.
 */
abstract class CountLaw implements Law {
    static final String SMALL_TABLE =
            "Inversion is the default up to a standard deviation of about 1200; beyond that, the second method is.";

    private static final int QUICK_TABLE = 1 << 15;
    private static final int LONGEST_TABLE = 1 << 20;

    /** The smallest tabulated probability relative to the mode; below the least uniform of a 128-bit generator. */
    private static final double NEGLIGIBLE = 1e-40;

    private final double low;
    private final double high;
    private volatile @Nullable Table table;

    private record Table(double first, GuideTable guide) {}

    CountLaw(double low, double high) {
        this.low = low;
        this.high = high;
    }

    abstract double mode();

    /** P(k + 1) / P(k). */
    abstract double ratio(double k);

    abstract double mass(double k);

    /** About how many values are not negligible. */
    abstract double width();

    /** The probability above k, or at and below it, for k from the least value to just under the greatest. */
    abstract double tail(double k, boolean upper);

    /** Where the search for a quantile starts. */
    abstract double guess(double u);

    @Override
    public final boolean isIntegral() {
        return true;
    }

    @Override
    public boolean suitsFirstMethod() {
        return width() <= QUICK_TABLE;
    }

    @Override
    public final double cdf(double x) {
        return x < low ? 0 : x >= high ? 1 : tail(Math.floor(x), false);
    }

    @Override
    public final double density(double x) {
        return x < low || x > high || x != Math.rint(x) ? 0 : low == high ? 1 : mass(x);
    }

    @Override
    public final double least() {
        return low;
    }

    @Override
    public final double greatest() {
        return high;
    }

    @Override
    public final double quantile(double u) {
        if (width() > LONGEST_TABLE) {
            return search(u);
        }
        Table known = table();
        return known.first + known.guide.index(u);
    }

    @Override
    public final void quantiles(double[] values, int count) {
        if (width() > LONGEST_TABLE) {
            Law.super.quantiles(values, count);
            return;
        }
        Table known = table();
        for (int i = 0; i < count; i++) {
            values[i] = values[i] == 0 ? atZero() : known.first + known.guide.index(values[i]);
        }
    }

    final double tabulatedCdf(double k) {
        return table().guide.cdf((int) (k - table().first));
    }

    /** The normal approximation with Cornish and Fisher's first correction. */
    static double skewedNormal(double u, double mean, double sd, double skewTimesSd) {
        double z = Gaussian.quantile(u);
        return mean + sd * z + skewTimesSd * (z * z - 1) / 6;
    }

    private Table table() {
        Table known = table;
        return known != null ? known : buildTable();
    }

    /** Threads that share the law build one table between them. Its length is found first, so that it can be charged. */
    private synchronized Table buildTable() {
        Table known = table;
        if (known != null) {
            return known;
        }
        double first = Math.max(low, Math.min(high, mode()));
        double firstWeight = 1;
        while (first > low && firstWeight > NEGLIGIBLE) {
            firstWeight /= ratio(--first);
        }
        int length = 1;
        double weight = firstWeight;
        for (double k = first; k < high && (k < mode() || weight > NEGLIGIBLE); k++) {
            weight *= ratio(k);
            length++;
        }
        Budget budget = CurrentBudget.get();
        budget.check();
        long weightBytes = (long) Double.BYTES * length;
        budget.reserve(weightBytes + GuideTable.bytes(length));
        double[] weights = new double[length];
        weights[0] = firstWeight;
        for (int i = 1; i < length; i++) {
            weights[i] = weights[i - 1] * ratio(first + (i - 1));
        }
        known = new Table(first, new GuideTable(GuideTable.cumulate(weights)));
        budget.release(weightBytes);
        table = known;
        return known;
    }

    /** Gallops from the guess until the answer is bracketed, then bisects: at most about 110 evaluations. */
    private double search(double u) {
        CurrentBudget.step();
        double below = low - 1;
        double reaching = Math.min(high, Parameter.MAX_EXACT);
        double k = Math.max(low, Math.min(reaching - 1, Math.rint(guess(u))));
        for (double stride = 1; reaching - below > 1; stride *= 2) {
            if (u < 0.5 ? tail(k, false) >= u : tail(k, true) <= 1 - u) {
                reaching = k;
                k -= stride;
            } else {
                below = k;
                k += stride;
            }
            if (!(k > below && k < reaching)) {
                k = below + Math.floor((reaching - below) / 2);
            }
        }
        return reaching;
    }

    @Override
    public final double survival(double x) {
        return x < low ? 1 : x >= high ? 0 : tail(Math.floor(x), true);
    }
}
