package dev.wellspring.stats.resolution;

import java.util.List;
import java.util.stream.IntStream;

/** Single precision. */
public record Float32() implements Resolution {
    /** Nine digits give back any float, and the shortest text that does so seldom has fewer than six. */
    private static final List<SignificantDigits> PRINTED =
            IntStream.rangeClosed(6, 9).mapToObj(SignificantDigits::new).toList();

    @Override
    public double nearest(double x) {
        return (float) x;
    }

    @Override
    public double next(double recorded) {
        return Math.nextUp((float) recorded);
    }

    @Override
    public double previous(double recorded) {
        return Math.nextDown((float) recorded);
    }

    @Override
    public String label() {
        return "float32";
    }

    /** Whether x is a float, or a float as it was printed. A float halfway between two texts may be printed as either. */
    boolean holds(double x) {
        double single = (float) x;
        if (single == x) {
            return true;
        }
        for (SignificantDigits printed : PRINTED) {
            if (printed.holds(x)) {
                return Math.abs(single - x) <= 0.500001 * printed.gapAt(x);
            }
        }
        return Math.abs(single - x) <= 1e-14 * Math.abs(x);
    }
}
