package dev.wellspring.core.math;

/** The standard normal law. */
public final class Gaussian {
    public static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    private static final double LOG_ROOT_TWO_PI = StrictMath.log(ROOT_TWO_PI);
    private static final double CENTRE = 0.425;
    /** The near tail's formula holds down to exp(-25), which is a little further. */
    private static final double FAR = 1e-10;

    private static final int NODES_PER_UNIT = 8;
    private static final int LAST_NODE = 12;

    /** Taylor coefficients of Mills' ratio at each node. */
    private static final double[][] MILLS = millsSeries();

    private Gaussian() {}

    public static double density(double z) {
        return Elementary.exp(-z * z / 2) / ROOT_TWO_PI;
    }

    public static double logDensity(double z) {
        return -z * z / 2 - LOG_ROOT_TWO_PI;
    }

    public static double cdf(double z) {
        double tail = density(z) * mills(Math.abs(z));
        return z < 0 ? tail : 1 - tail;
    }

    /**
     * Mills' ratio, the upper tail over the density, for z of at least 0. Marsaglia, "Evaluating the normal
     * distribution", Journal of Statistical Software 11 (2004).
     */
    public static double mills(double z) {
        if (!(z < LAST_NODE)) {
            return millsFraction(z);
        }
        int node = (int) (z * NODES_PER_UNIT + 0.5);
        return horner(MILLS[node], 12, z - (double) node / NODES_PER_UNIT);
    }

    /** For p strictly between 0 and 1. Wichura, "Algorithm AS 241", Applied Statistics 37 (1988). */
    public static double quantile(double p) {
        return Math.abs(p - 0.5) <= CENTRE ? centre(p - 0.5) : tail(p);
    }

    /**
     * {@link #quantile} in place, with 0 read as {@code least}. The tails are set aside first, which leaves a loop with
     * no branch for C2 to vectorise.
     */
    public static void quantiles(double[] values, int count, double least, int[] places, double[] tails) {
        int found = Kernels.CHOSEN.farFromHalf(values, 0, count, CENTRE, places, 0);
        for (int i = 0; i < found; i++) {

            double p = values[places[i]];
            tails[i] = Math.max(FAR, Math.min(p, 1 - p));
        }
        Elementary.logs(tails, found);
        nearTails(tails, found);
        for (int i = 0; i < found; i++) {
            double p = values[places[i]];
            tails[i] = Math.abs(p - 0.5) < 0.5 - 2 * FAR ? Math.copySign(tails[i], p - 0.5) : tail(p == 0 ? least : p);
        }
        centres(values, count);
        for (int i = 0; i < found; i++) {
            values[places[i]] = tails[i];
        }
    }

    private static void centres(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = centre(values[i] - 0.5);
        }
    }

    private static void nearTails(double[] logs, int count) {
        for (int i = 0; i < count; i++) {
            logs[i] = nearTail(Math.sqrt(-logs[i]) - 1.6);
        }
    }

    private static double centre(double q) {
        double r = 0.180625 - q * q;
        return q * centreNumerator(r) / centreDenominator(r);
    }

    private static double centreNumerator(double r) {
        double high = ((2509.0809287301226727 * r + 33430.575583588128105) * r + 67265.770927008700853) * r
                + 45921.953931549871457;
        return (((high * r + 13731.693765509461125) * r + 1971.5909503065514427) * r + 133.14166789178437745) * r
                + 3.387132872796366608;
    }

    private static double centreDenominator(double r) {
        double high = ((5226.495278852854561 * r + 28729.085735721942674) * r + 39307.89580009271061) * r
                + 21213.794301586595867;
        return (((high * r + 5394.1960214247511077) * r + 687.1870074920579083) * r + 42.313330701600911252) * r + 1;
    }

    private static double tail(double p) {
        double r = Math.sqrt(-Elementary.log(Math.min(p, 1 - p)));
        return Math.copySign(r <= 5 ? nearTail(r - 1.6) : farTail(r - 5), p - 0.5);
    }

    private static double nearTail(double r) {
        double top = ((7.7454501427834140764e-4 * r + 0.0227238449892691845833) * r + 0.24178072517745061177) * r
                + 1.27045825245236838258;
        top = (((top * r + 3.64784832476320460504) * r + 5.7694972214606914055) * r + 4.6303378461565452959) * r
                + 1.42343711074968357734;
        double bottom = ((1.05075007164441684324e-9 * r + 5.475938084995344946e-4) * r + 0.0151986665636164571966) * r
                + 0.14810397642748007459;
        return top
                / ((((bottom * r + 0.68976733498510000455) * r + 1.6763848301838038494) * r + 2.05319162663775882187)
                                * r
                        + 1);
    }

    private static double farTail(double r) {
        double top = ((2.01033439929228813265e-7 * r + 2.71155556874348757815e-5) * r + 0.0012426609473880784386) * r
                + 0.026532189526576123093;
        top = (((top * r + 0.29656057182850489123) * r + 1.7848265399172913358) * r + 5.4637849111641143699) * r
                + 6.6579046435011037772;
        double bottom = ((2.04426310338993978564e-15 * r + 1.4215117583164458887e-7) * r + 1.8463183175100546818e-5) * r
                + 7.868691311456132591e-4;
        return top
                / ((((bottom * r + 0.0148753612908506148525) * r + 0.13692988092273580531) * r + 0.59983220655588793769)
                                * r
                        + 1);
    }

    /** Laplace's continued fraction. */
    private static double millsFraction(double z) {
        double rest = 0;
        for (int k = 20; k > 0; k--) {
            rest = k / (z + rest);
        }
        return 1 / (z + rest);
    }

    /** Follows R' = z R - 1 downwards from the last node, the direction in which errors die out. */
    private static double[][] millsSeries() {
        double[][] series = new double[LAST_NODE * NODES_PER_UNIT + 1][24];
        double ratio = millsFraction(LAST_NODE);
        for (int node = series.length - 1; node >= 0; node--) {
            double z = (double) node / NODES_PER_UNIT;
            double[] c = series[node];
            c[0] = node == 0 ? ROOT_TWO_PI / 2 : ratio;
            c[1] = z * c[0] - 1;
            for (int k = 2; k < c.length; k++) {
                c[k] = (z * c[k - 1] + c[k - 2]) / k;
            }
            ratio = horner(c, c.length, -1.0 / NODES_PER_UNIT);
        }
        return series;
    }

    private static double horner(double[] coefficients, int terms, double x) {
        double sum = 0;
        for (int k = terms - 1; k >= 0; k--) {
            sum = sum * x + coefficients[k];
        }
        return sum;
    }
}
