package dev.wellspring.core.variate.vector;

/** Arithmetic on points that lie end to end in an array. Two and three axes are written out: a short loop is slow. */
final class Points {
    private Points() {}

    static double squaredLength(double[] points, int at, int dimension) {
        if (dimension == 2 || dimension == 3) {
            double inPlane = points[at] * points[at] + points[at + 1] * points[at + 1];
            return dimension == 2 ? inPlane : inPlane + points[at + 2] * points[at + 2];
        }
        double square = 0;
        for (int i = at; i < at + dimension; i++) {
            square += points[i] * points[i];
        }
        return square;
    }

    /** Writes a point multiplied by a factor. The source and the destination may be the same. */
    static void scale(double[] points, int from, double[] scaled, int to, int dimension, double factor) {
        if (dimension == 2 || dimension == 3) {
            scaled[to] = points[from] * factor;
            scaled[to + 1] = points[from + 1] * factor;
            if (dimension == 3) {
                scaled[to + 2] = points[from + 2] * factor;
            }
            return;
        }
        for (int i = 0; i < dimension; i++) {
            scaled[to + i] = points[from + i] * factor;
        }
    }
}
