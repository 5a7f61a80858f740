package dev.wellspring.data;

import dev.wellspring.core.input.Numerals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;

/** Values that were read rightly, but are probably no data. */
final class SuspectValues {
    private static final Set<Double> CODES =
            Set.of(-99.0, -99.9, -99.99, -999.0, -999.9, -999.99, -9999.0, -99999.0, 999.9, 9999.0, 99999.0, 999999.0);

    private static final int LEAST_AVERAGED = 8;

    private SuspectValues() {}

    static List<String> warnings(NumberList values) {
        List<String> warnings = new ArrayList<>();
        for (double code : new double[] {values.min(), values.max()}) {
            if (CODES.contains(code)
                    && values.min() < values.max()
                    && LongStream.range(0, values.size())
                            .mapToDouble(values::get)
                            .allMatch(value -> value == code || value / code < 0.5)) {
                warnings.add("The value " + Numerals.show(code)
                        + " lies far from all others. If it marks missing data, replace it with NA.");
            }
        }
        long last = values.size() - 1;
        if (last >= 4
                && last <= TotalRows.MOST_SUMMED
                && values.min() > 0
                && Math.abs(LongStream.range(0, last).mapToDouble(values::get).sum() / values.get(last) - 1) < 1e-6) {
            warnings.add(
                    "The last value equals the sum of the others. If it is their total, remove it or label it Total.");
        }
        if (last >= LEAST_AVERAGED && last <= TotalRows.MOST_SUMMED && endsWithMean(values)) {
            warnings.add(
                    "The last value equals the mean of the others. If it is their average, remove it or label it Mean.");
        }
        return warnings;
    }

    /** To the digits that the last value has, and only where they are so many that chance would seldom do it. */
    private static boolean endsWithMean(NumberList values) {
        double last = values.get(values.size() - 1);
        double mean = LongStream.range(0, values.size() - 1)
                .mapToDouble(values::get)
                .average()
                .orElseThrow();
        if (!Double.isFinite(last) || !Double.isFinite(mean)) {
            return false;
        }
        double unit = BigDecimal.valueOf(last).ulp().doubleValue();
        return Math.abs(mean - last) <= unit / 2 && values.max() - values.min() > 200 * unit && last != Math.rint(last);
    }
}
