package dev.wellspring.core.points;

/** Points in the unit cube, any run of which can be made without those before it. Immutable. */
@FunctionalInterface
public interface PointSet {
    /** Reads consecutive points. It is not thread-safe. */
    @FunctionalInterface
    interface Cursor {
        /** Writes the next points, one after another. */
        void fill(double[] coordinates, int points);
    }

    Cursor from(long point);
}
