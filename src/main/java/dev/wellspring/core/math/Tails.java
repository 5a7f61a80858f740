package dev.wellspring.core.math;

/** A law on the positive reals whose logarithm has a log-concave density. Each tail is accurate where it is small. */
public interface Tails {
    double SMALLEST = 1e-300;
    double LARGEST = 1e290;

    /** The probability above x, or with {@code upper} false, at or below it. */
    double tail(double x, boolean upper);

    /** x times the density at x: the density of ln x. */
    double kernel(double x);

    /**
     * The x with probability p below it and q above; the smaller of the two is the one used. Newton's method on the log
     * of the tail against ln x, which log-concavity makes converge from anywhere; a bracket covers underflow. Gives 0
     * or infinity where x is outside the range of a double.
     */
    default double solve(double p, double q, double guess) {
        boolean upper = q < p;
        double target = Math.min(p, q);
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double x = guess > SMALLEST ? Math.min(guess, LARGEST) : SMALLEST;
        for (int i = 0; i < 100; i++) {
            double tail = tail(x, upper);
            if ((tail > target) != upper) {
                high = x;
            } else {
                low = x;
            }
            if (high <= SMALLEST || low >= LARGEST) {
                return high <= SMALLEST ? 0 : Double.POSITIVE_INFINITY;
            }
            double miss = Elementary.log(target / tail);
            double step = (upper ? -miss : miss) * tail / kernel(x);
            double next = Math.abs(step) < 1e-5 ? x + x * (step + step * step / 2) : x * Elementary.exp(step);
            if ((Math.abs(miss) < 1e-8 && Math.abs(step) < 1e-7) || next == x) {
                return next;
            }
            next = Math.max(SMALLEST, Math.min(next, LARGEST));
            if (!(next > low && next < high)) {
                next = Math.sqrt(Math.max(low, SMALLEST)) * Math.sqrt(Math.min(high, LARGEST));
            }
            if (high - low <= 4 * Math.ulp(low)) {
                break;
            }
            x = next;
        }
        return x;
    }
}
