package dev.wellspring.core.points;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/**
 * Joe and Kuo, "Constructing Sobol sequences with better two-dimensional projections", SIAM Journal on Scientific Computing
 * 30 (2008). Their licence is beside the file.
 */
final class DirectionNumbers {
    private static final String FILE = "new-joe-kuo-6.21201.gz";

    /** From the second dimension on: the degree, the polynomial's inner coefficients, and the first numbers. */
    private static final int[][] ROWS = read();

    private DirectionNumbers() {}

    /**
     * Returns the first {@code count} direction numbers of a dimension (counted from 0), as binary fractions. Bratley
     * and Fox, ACM TOMS 14 (1988).
     */
    static long[] of(int dimension, int count) {
        long[] v = new long[count];
        int[] row = ROWS[Math.max(0, dimension - 1)];
        int degree = row[0];
        for (int k = 0; k < count; k++) {
            if (dimension == 0 || k < degree) {
                v[k] = (dimension == 0 ? 1L : row[2 + k]) << (Long.SIZE - 1 - k);
                continue;
            }
            v[k] = v[k - degree] ^ (v[k - degree] >>> degree);
            for (int j = 1; j < degree; j++) {
                int coefficient = (row[1] >>> (degree - 1 - j)) & 1;
                v[k] ^= coefficient * v[k - j];
            }
        }
        return v;
    }

    private static int[][] read() {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                new GZIPInputStream(Objects.requireNonNull(DirectionNumbers.class.getResourceAsStream(FILE), FILE)),
                StandardCharsets.US_ASCII))) {
            Pattern spaces = Pattern.compile("\\s+");
            return lines.lines()
                    .skip(1)
                    .map(line -> spaces.splitAsStream(line)
                            .skip(1)
                            .mapToInt(Integer::parseInt)
                            .toArray())
                    .toArray(int[][]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
