package dev.wellspring.montecarlo;

/**
 * A count, a mean and a sum of squared deviations. They merge as in Chan, Golub and LeVeque, "Updating formulae and a
 * pairwise algorithm for computing sample variances" (1979).
 */
public record Moments(long count, double mean, double squares) {
    static final Moments NONE = new Moments(0, 0, 0);

    static Moments of(double[] values, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[i];
        }
        double mean = sum / count;
        double squares = 0;
        for (int i = 0; i < count; i++) {
            squares += (values[i] - mean) * (values[i] - mean);
        }
        return new Moments(count, mean, squares);
    }

    Moments plus(Moments other) {
        if (other.count == 0) {
            return this;
        }
        double share = (double) other.count / (double) (count + other.count);
        double gap = other.mean - mean;
        return new Moments(
                count + other.count,
                mean + gap * share,
                squares + other.squares + gap * (gap * (double) count) * share);
    }

    double standardError() {
        return Math.sqrt(squares / (double) (count - 1) / (double) count);
    }
}
