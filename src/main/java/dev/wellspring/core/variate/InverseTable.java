package dev.wellspring.core.variate;

/** An inverse CDF as polynomials on pieces of [0, 1), found through a guide table. {@link TableBuilder} makes it. */
final class InverseTable {
    /** A piece is its first u, the inverse of its width, its first and last x, and five coefficients in t from 0 to 1. */
    static final int STRIDE = 9;

    private static final int SLOTS = 1 << 12;

    private final double[] pieces;

    /** The piece in which each slot starts. */
    private final int[] guide = new int[SLOTS + 1];

    InverseTable(double[] pieces) {
        this.pieces = pieces;
        for (int slot = 0, piece = 0; slot <= SLOTS; slot++) {
            while ((piece + 1) * STRIDE < pieces.length && pieces[(piece + 1) * STRIDE] <= (double) slot / SLOTS) {
                piece++;
            }
            guide[slot] = piece;
        }
    }

    /** A piece without coefficients, in a far tail or at a gap in the law, takes the exact quantile. */
    double quantile(double u, Law exact) {
        int at = STRIDE * piece(u);
        double t = (u - pieces[at]) * pieces[at + 1];
        double rise = t
                * (pieces[at + 4]
                        + t * (pieces[at + 5] + t * (pieces[at + 6] + t * (pieces[at + 7] + t * pieces[at + 8]))));
        double x = pieces[at + 2] + rise;
        return x <= pieces[at + 3] ? x : beyond(x, u, at, exact);
    }

    private double beyond(double x, double u, int at, Law exact) {
        double value = !Double.isNaN(x) ? x : u == 0 ? exact.atZero() : exact.quantile(u);
        return Math.max(pieces[at + 2], Math.min(pieces[at + 3], value));
    }

    private int piece(double u) {
        int slot = (int) (u * SLOTS);
        int low = guide[slot];
        // Pieces are halves of halves of [0, 1), so only a slot that is wider than its pieces has several.
        if (pieces[STRIDE * low + 1] <= SLOTS) {
            return low;
        }
        for (int high = guide[slot + 1]; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (pieces[STRIDE * middle] <= u) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
