package dev.wellspring.core.variate;

import dev.wellspring.core.math.Sorted;
import java.util.Arrays;
import java.util.List;

/** An inverse CDF as polynomials on pieces of [0, 1). {@link TableBuilder} makes it. */
final class InverseTable {
    /**
     * A quintic in t, which runs from 0 to 1 over the piece. In a far tail or at a gap in the law its coefficients are NaN,
     * and the exact quantile is taken.
     *
     * @param scale the inverse of its width in u
     */
    record Piece(
            double start,
            double scale,
            double first,
            double last,
            double c1,
            double c2,
            double c3,
            double c4,
            double c5) {
        double at(double u) {
            double t = (u - start) * scale;
            return first + t * (c1 + t * (c2 + t * (c3 + t * (c4 + t * c5))));
        }
    }

    static final int BYTES_PER_PIECE = 104;

    private static final int SLOTS = 1 << 11;
    private static final Piece SEVERAL = new Piece(0, 0, Double.NaN, 0, 0, 0, 0, 0, 0);

    private final Piece[] pieces;
    private final double[] starts;

    /** The piece for each equal slot of [0, 1). Pieces come from repeated halving, so most slots lie within one. */
    private final Piece[] bySlot = new Piece[SLOTS];

    InverseTable(List<Piece> inOrder) {
        pieces = inOrder.toArray(Piece[]::new);
        starts = inOrder.stream().mapToDouble(Piece::start).toArray();
        Arrays.setAll(
                bySlot, slot -> find((double) slot / SLOTS).scale <= SLOTS ? find((double) slot / SLOTS) : SEVERAL);
    }

    int bytes() {
        return BYTES_PER_PIECE * pieces.length + Integer.BYTES * SLOTS;
    }

    double quantile(double u, Law exact) {
        Piece usual = bySlot[(int) (u * SLOTS)];
        Piece piece = Double.isNaN(usual.first) ? find(u) : usual;
        double x = piece.at(u);
        return Math.max(piece.first, Math.min(piece.last, Double.isNaN(x) ? exact.invert(u) : x));
    }

    /** Applies {@link #quantile} to a block of uniforms in place. */
    void quantiles(double[] values, int count, Law exact) {
        for (int i = quickly(values, 0, count); i < count; i = quickly(values, i + 1, count)) {
            values[i] = quantile(values[i], exact);
        }
    }

    /** The usual case, in a loop with no call in it. Returns where it stopped. */
    private int quickly(double[] values, int from, int count) {
        for (int i = from; i < count; i++) {
            // The mask changes nothing, but spares C2 a range check.
            Piece piece = bySlot[(int) (values[i] * SLOTS) & (bySlot.length - 1)];
            double x = piece.at(values[i]);
            if (!(x <= piece.last)) {
                return i;
            }
            values[i] = x;
        }
        return count;
    }

    private Piece find(double u) {
        return pieces[Sorted.countAtMost(starts, u) - 1];
    }
}
