package dev.wellspring.stats.battery.crush;

import static dev.wellspring.stats.battery.crush.CrushFamily.MAX_COUNT;
import static dev.wellspring.stats.battery.crush.CrushFamily.R;
import static dev.wellspring.stats.battery.crush.CrushFamily.REPEATS;
import static dev.wellspring.stats.battery.crush.CrushFamily.S;
import static dev.wellspring.stats.battery.crush.CrushFamily.size;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.stats.battery.BinaryRank;
import java.util.Arrays;

/** The ranks of matrices over GF(2). Marsaglia and Tsay, Linear Algebra and its Applications 67 (1985). */
final class MatrixRank {
    static final CrushFamily FAMILY = new CrushFamily(
            "matrix-rank",
            "The ranks of matrices of bits.",
            MatrixRank::trial,
            REPEATS,
            size("n", "How many matrices.", 1, MAX_COUNT, 1000),
            R,
            S,
            size("l", "Rows.", 1, 20_000, 60),
            size("k", "Columns.", 1, 20_000, 60));

    /** The matrix, indexed by 64-bit column block and then by row, so that elimination runs down long arrays. */
    private final long[][] columns;

    private final int rows;
    private final int width;

    /** Columns that are cleared at once. A table of their 2^strip sums pays only where there are more rows than that. */
    private final int strip;

    /** For a row's bits in the strip, the pivots whose sum they are; -1 if they are no such sum. */
    private final int[] pivotsOf;

    private final int[] spanned;
    private final int[] sumOfRow;
    private final long[] sums;
    private int filled;

    private MatrixRank(int rows, int width) {
        this.rows = rows;
        this.width = width;
        columns = new long[(width + Long.SIZE - 1) / Long.SIZE][rows];
        strip = rows < 256 ? 4 : 8;
        pivotsOf = new int[1 << strip];
        spanned = new int[1 << strip];
        sums = new long[1 << strip];
        sumOfRow = new int[rows];
    }

    private static PreparedTest trial(Arguments arguments) {
        BitField field = BitField.bits(arguments);
        long repeats = arguments.whole("repeats");
        long n = arguments.whole("n");
        int l = arguments.integer("l");
        int k = arguments.integer("k");
        Frequencies frequencies = new Frequencies(n, Math.min(l, k), rank -> probability(l, k, rank));
        return PreparedTest.of(
                (long) l * (k / Byte.SIZE + 64), (double) repeats * (double) n * l * Packing.words(k, field), words -> {
                    MatrixRank matrix = new MatrixRank(l, k);
                    return frequencies.test(
                            "MatrixRank",
                            repeats,
                            counts -> Packing.blocks(words, field, n * l, k, row -> matrix.add(row, counts)));
                });
    }

    private static double probability(int l, int k, int rank) {
        double probability = Math.scalb(1.0, -(l - rank) * (k - rank));
        for (int i = 0; probability > 0 && i < rank; i++) {
            probability *=
                    (1 - Math.scalb(1.0, i - l)) * (1 - Math.scalb(1.0, i - k)) / (1 - Math.scalb(1.0, i - rank));
        }
        return probability;
    }

    private void add(long[] row, long[] counts) {
        for (int word = 0; word < columns.length; word++) {
            columns[word][filled] = row[word] & Packing.leading(width - word * Long.SIZE);
        }
        if (++filled == rows) {
            counts[columns.length == 1 && rows <= Long.SIZE ? BinaryRank.of(columns[0]) : rank()]++;
            filled = 0;
        }
    }

    /** The method of the four Russians: Bard, "Accelerating cryptanalysis with the method of four Russians" (2006). */
    private int rank() {
        int rank = 0;
        for (int first = 0; first < width && rank < rows; first += strip) {
            int word = first / Long.SIZE;
            int shift = Long.SIZE - strip - first % Long.SIZE;
            int pivots = raisePivots(rank, word, shift);
            for (int row = rank + pivots; row < rows; row++) {
                sumOfRow[row] = pivotsOf[(int) (columns[word][row] >>> shift) & (pivotsOf.length - 1)];
            }
            for (; word < columns.length && pivots > 0; word++) {
                clear(columns[word], rank, pivots);
            }
            rank += pivots;
        }
        return rank;
    }

    /** Moves up the rows whose bits in the strip span those of all the rest, and says how many. */
    private int raisePivots(int top, int word, int shift) {
        Arrays.fill(pivotsOf, 1, pivotsOf.length, -1);
        int pivots = 0;
        for (int row = top; row < rows && pivots < strip; row++) {
            int bits = (int) (columns[word][row] >>> shift) & (pivotsOf.length - 1);
            if (pivotsOf[bits] < 0) {
                for (int known = 0, size = 1 << pivots; known < size; known++) {
                    spanned[size + known] = spanned[known] ^ bits;
                    pivotsOf[spanned[known] ^ bits] = size + known;
                }
                for (int later = word; later < columns.length; later++) {
                    long moved = columns[later][row];
                    columns[later][row] = columns[later][top + pivots];
                    columns[later][top + pivots] = moved;
                }
                pivots++;
            }
        }
        return pivots;
    }

    private void clear(long[] column, int top, int pivots) {
        for (int pivot = 0; pivot < pivots; pivot++) {
            long added = column[top + pivot];
            for (int known = 0, size = 1 << pivot; known < size; known++) {
                sums[size + known] = sums[known] ^ added;
            }
        }
        for (int row = top + pivots; row < rows; row++) {
            column[row] ^= sums[sumOfRow[row] & (sums.length - 1)];
        }
    }
}
