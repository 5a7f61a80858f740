package dev.wellspring.stats.battery;

/** The rank of a matrix over GF(2). */
public final class BinaryRank {
    private BinaryRank() {}

    /** Each long is a row. The rows are overwritten. */
    public static int of(long[] rows) {
        int rank = 0;
        for (int i = 0; i < rows.length; i++) {
            long row = rows[i];
            if (row != 0) {
                rank++;
                int toSign = Long.numberOfLeadingZeros(row);
                for (int j = i + 1; j < rows.length; j++) {
                    long hasPivot = (rows[j] << toSign) >> 63;
                    rows[j] ^= row & hasPivot;
                }
            }
        }
        return rank;
    }

    /** The probability that a random square matrix has this rank. Marsaglia and Tsay, Linear Algebra and its Applications 67 (1985). */
    public static double probability(int size, int rank) {
        double probability = Math.scalb(1.0, -(size - rank) * (size - rank));
        for (int i = 0; i < rank; i++) {
            double free = 1 - Math.scalb(1.0, i - size);
            probability *= free * free / (1 - Math.scalb(1.0, i - rank));
        }
        return probability;
    }
}
