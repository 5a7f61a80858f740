package dev.wellspring.stats.battery.crush;

import dev.wellspring.core.spec.Arguments;
import java.math.BigInteger;

/** The d^t cells of a cube, each a number in base d whose first digit is the most significant. */
record HypercubeCells(BitField field, int t) {
    @FunctionalInterface
    interface Sink {
        void take(long[] cells, int count);
    }

    static HypercubeCells of(Arguments arguments, int mostBits) {
        HypercubeCells cells = new HypercubeCells(BitField.digits(arguments), arguments.integer("t"));
        CrushFamily.require(
                cells.exactCount().compareTo(BigInteger.ONE.shiftLeft(mostBits)) <= 0,
                "t",
                "must keep d^t at most 2^" + mostBits + ".");
        return cells;
    }

    BigInteger exactCount() {
        return BigInteger.valueOf(field.d()).pow(t);
    }

    double count() {
        return exactCount().doubleValue();
    }

    /** Fills the array with the cells of points that each take t words. */
    void ofPoints(Words words, long[] cells) {
        long d = field.d();
        int[] done = {0};
        words.forEach(field, cells.length, t, (digits, points) -> {
            int first = done[0];
            for (int point = 0, at = 0; point < points; point++) {
                long cell = 0;
                for (int end = at + t; at < end; at++) {
                    cell = cell * d + Integer.toUnsignedLong(digits[at]);
                }
                cells[first + point] = cell;
            }
            done[0] += points;
        });
    }

    /** Gives the cells of the n overlapping tuples of n words in a circle. */
    void ofCircle(Words words, long n, Sink sink) {
        int[] first = new int[t - 1];
        words.read(field, first, first.length);
        long[] cells = new long[Words.BLOCK];
        long shorter = BigInteger.valueOf(field.d()).pow(t - 1).longValueExact();
        long[] last = {roll(0, first, first.length, shorter, cells)};
        Words.Groups next = (digits, count) -> {
            last[0] = roll(last[0], digits, count, shorter, cells);
            sink.take(cells, count);
        };
        words.forEach(field, n - first.length, 1, next);
        next.take(first, first.length);
    }

    /** Drops the oldest digit and adds a new one, for each. Returns the last cell. */
    private long roll(long from, int[] digits, int count, long shorter, long[] cells) {
        long cell = from;
        if (Long.bitCount(field.d()) == 1) {
            int s = field.s();
            long mask = (shorter << s) - 1;
            for (int i = 0; i < count; i++) {
                cell = (cell << s) | Integer.toUnsignedLong(digits[i]);
                cells[i] = cell & mask;
            }
            return cell;
        }
        for (int i = 0; i < count; i++) {
            cell = cell % shorter * field.d() + Integer.toUnsignedLong(digits[i]);
            cells[i] = cell;
        }
        return cell;
    }
}
