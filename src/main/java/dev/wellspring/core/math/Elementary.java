package dev.wellspring.core.math;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.stream.IntStream;

/**
 * The logarithm and the exponential by table, to about one ulp and several times faster than StrictMath's. After Tang,
 * "Table-driven implementation of the exponential function in IEEE floating-point arithmetic", ACM TOMS 15 (1989), and
 * its sequel on the logarithm, ACM TOMS 16 (1990).
 */
public final class Elementary {
    private static final int NODES = 128;
    private static final int FIXED_POINT = 128;

    /** ln(1 + j / 128) as a head of 42 bits, which sums exactly with multiples of ln 2, and the rest. */
    private static final double[] HEAD = new double[NODES + 1];

    private static final double[] REST = new double[NODES + 1];

    static {
        for (int j = 0; j <= NODES; j++) {
            BigInteger log = fixedLog(j);
            BigInteger head = log.shiftRight(FIXED_POINT - 42);
            HEAD[j] = Math.scalb(head.doubleValue(), -42);
            REST[j] = Math.scalb(log.subtract(head.shiftLeft(FIXED_POINT - 42)).doubleValue(), -FIXED_POINT);
        }
    }

    private static final double LN2_HEAD = HEAD[NODES];
    private static final double LN2_REST = REST[NODES];

    /** ln 2 / 128, as a head short enough for its multiples to be exact, and the rest. */
    private static final double STEP_HEAD = Math.floor(LN2_HEAD * 0x1p32) * 0x1p-32 / NODES;

    private static final double STEP_REST = (LN2_HEAD / NODES - STEP_HEAD) + LN2_REST / NODES;
    private static final double[] POWERS = IntStream.range(0, NODES)
            .mapToDouble(j -> StrictMath.pow(2, (double) j / NODES))
            .toArray();

    private Elementary() {}

    public static double log(double x) {
        if (!(x >= Double.MIN_NORMAL && x < 0x1p1023)) {
            return StrictMath.log(x);
        }
        long nearest = (Double.doubleToRawLongBits(x) + (1L << 44)) >>> 45;
        double node = Double.longBitsToDouble(nearest << 45);
        double exponent = (int) (nearest >>> 7) - 1023;
        int j = (int) nearest & (NODES - 1);
        double r = (x - node) / node;
        double r2 = r * r;
        double series = r2 * ((-0.5 + r * (1.0 / 3)) + r2 * ((-0.25 + r * 0.2) + r2 * (-1.0 / 6 + r * (1.0 / 7))));
        return (exponent * LN2_HEAD + HEAD[j]) + (r + ((exponent * LN2_REST + REST[j]) + series));
    }

    /** ln(1 + x), with what the sum loses added back. */
    public static double log1p(double x) {
        double sum = 1 + x;
        double lost = x - (sum - 1);
        return lost == 0 || !(sum < 0x1p53) ? log(sum) : log(sum) + lost / sum;
    }

    /** Replaces each value by its {@link #log}. The values must be positive, not subnormal, and below 2^1023. */
    public static void logs(double[] values, int count) {
        for (int i = Kernels.CHOSEN.logs(values, count, HEAD, REST); i < count; i++) {
            values[i] = log(values[i]);
        }
    }

    /** {@link #log1p} of -u in place, for u in [0, 1). */
    public static void logsOfComplements(double[] values, int count) {
        for (int i = Kernels.CHOSEN.logsOfComplements(values, count, HEAD, REST); i < count; i++) {
            values[i] = log1p(-values[i]);
        }
    }

    /** e^x as 2^(n / 128) e^r, with r small enough for five terms of the series. */
    public static double exp(double x) {
        if (!(Math.abs(x) < 700)) {
            return StrictMath.exp(x);
        }
        double steps = Math.rint(x * (NODES / 0.6931471805599453));
        double r = (x - steps * STEP_HEAD) - steps * STEP_REST;
        double r2 = r * r;
        double series = r + r2 * ((0.5 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120)));
        int step = (int) steps;
        double node = POWERS[step & (NODES - 1)];
        return (node + node * series) * Double.longBitsToDouble((long) ((step >> 7) + 1023) << 52);
    }

    /** x^(1 / degree), for x of at least 0. Its relative error is about ln(result) ulps. */
    public static double root(double x, double degree) {
        return degree == 2 ? Math.sqrt(x) : degree == 1 ? x : degree == 0.5 ? x * x : exp(log(x) / degree);
    }

    /** ln(1 + x) - x, without cancellation near 0. */
    public static double log1pmx(double x) {
        if (Math.abs(x) > 0.4) {
            return log1p(x) - x;
        }
        double s = x / (2 + x);
        double s2 = s * s;
        double sum = 0;
        for (int k = s2 < 1e-6 ? 7 : s2 < 2e-3 ? 13 : 29; k >= 3; k -= 2) {
            sum = (sum + 1.0 / k) * s2;
        }
        return s * (2 * sum - x);
    }

    /** 2 artanh(j / (256 + j)) by its series. */
    private static BigInteger fixedLog(int j) {
        BigInteger numerator = BigInteger.valueOf(j);
        BigInteger denominator = BigInteger.valueOf(2L * NODES + j);
        BigInteger sum = ZERO;
        BigInteger power = numerator.shiftLeft(FIXED_POINT + 1).divide(denominator);
        for (int k = 1; power.signum() > 0; k += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(k)));
            power = power.multiply(numerator.pow(2)).divide(denominator.pow(2));
        }
        return sum;
    }
}
