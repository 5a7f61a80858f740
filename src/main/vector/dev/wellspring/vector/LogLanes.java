package dev.wellspring.vector;

import static dev.wellspring.vector.Lanes.COUNT;
import static dev.wellspring.vector.Lanes.DOUBLES;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** Elementary's logarithm, operation for operation. Its tables are read in a scalar pass, which is quicker than gathers. */
final class LogLanes {
    private static final int ROW = 1024;
    private static final int NODES = 128;

    /** A node keeps the exponent and seven bits of its number, rounded. */
    private static final int DROPPED = 45;

    private static final long HALF_NODE = 1L << (DROPPED - 1);

    /** An integer in the low bits of 2^52 becomes a double by a subtraction, which AVX2 has no conversion for. */
    private static final long TWO_TO_52 = Double.doubleToRawLongBits(0x1p52);

    private static final ThreadLocal<double[][]> ROWS = ThreadLocal.withInitial(() -> new double[3][ROW]);

    private LogLanes() {}

    static int logs(double[] values, int count, double[] heads, double[] rests) {
        int whole = Lanes.worthwhile(count);
        for (int from = 0; from < whole; from += ROW) {
            logs(values, from, Math.min(ROW, whole - from), heads, rests);
        }
        return whole;
    }

    static int logsOfComplements(double[] values, int count, double[] heads, double[] rests) {
        int whole = Lanes.worthwhile(count);
        for (int from = 0; from < whole; from += ROW) {
            int n = Math.min(ROW, whole - from);
            double[] corrections = ROWS.get()[2];
            complement(values, from, n, corrections);
            logs(values, from, n, heads, rests);
            // Where nothing was lost this adds a zero, which changes no logarithm, since none is -0.
            for (int i = 0; i < n; i += COUNT) {
                DoubleVector.fromArray(DOUBLES, values, from + i)
                        .add(DoubleVector.fromArray(DOUBLES, corrections, i))
                        .intoArray(values, from + i);
            }
        }
        return whole;
    }

    /** Replaces u by 1 - u, and keeps what that sum loses, over the sum. */
    private static void complement(double[] values, int from, int count, double[] corrections) {
        for (int i = 0; i < count; i += COUNT) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, values, from + i).neg();
            DoubleVector sum = x.add(1);
            sum.intoArray(values, from + i);
            x.sub(sum.sub(1)).div(sum).intoArray(corrections, i);
        }
    }

    private static void logs(double[] values, int from, int count, double[] heads, double[] rests) {
        double[][] rows = ROWS.get();
        double[] head = rows[0];
        double[] rest = rows[1];
        for (int i = 0; i < count; i++) {
            int node = (int) ((Double.doubleToRawLongBits(values[from + i]) + HALF_NODE) >>> DROPPED) & (NODES - 1);
            head[i] = heads[node];
            rest[i] = rests[node];
        }
        addExponents(values, from, count, head, heads[NODES], rest, rests[NODES]);
        addSeries(values, from, count, head, rest);
    }

    private static void addExponents(
            double[] values, int from, int count, double[] head, double ln2Head, double[] rest, double ln2Rest) {
        for (int i = 0; i < count; i += COUNT) {
            LongVector biased = DoubleVector.fromArray(DOUBLES, values, from + i)
                    .reinterpretAsLongs()
                    .add(HALF_NODE)
                    .lanewise(LSHR, 52);
            DoubleVector exponent = biased.or(TWO_TO_52).reinterpretAsDoubles().sub(0x1p52 + 1023);
            exponent.mul(ln2Head).add(DoubleVector.fromArray(DOUBLES, head, i)).intoArray(head, i);
            exponent.mul(ln2Rest).add(DoubleVector.fromArray(DOUBLES, rest, i)).intoArray(rest, i);
        }
    }

    private static void addSeries(double[] values, int from, int count, double[] head, double[] rest) {
        for (int i = 0; i < count; i += COUNT) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, values, from + i);
            DoubleVector node =
                    x.reinterpretAsLongs().add(HALF_NODE).and(-1L << DROPPED).reinterpretAsDoubles();
            DoubleVector r = x.sub(node).div(node);
            DoubleVector r2 = r.mul(r);
            DoubleVector high =
                    r2.mul(r.mul(1.0 / 7).add(-1.0 / 6)).add(r.mul(0.2).add(-0.25));
            DoubleVector series = r2.mul(r2.mul(high).add(r.mul(1.0 / 3).add(-0.5)));
            DoubleVector.fromArray(DOUBLES, rest, i)
                    .add(series)
                    .add(r)
                    .add(DoubleVector.fromArray(DOUBLES, head, i))
                    .intoArray(values, from + i);
        }
    }
}
