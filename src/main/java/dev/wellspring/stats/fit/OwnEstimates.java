package dev.wellspring.stats.fit;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Tally;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** Notices parameters that were estimated from the very data under test, which makes a p-value too large. */
public final class OwnEstimates {
    private OwnEstimates() {}

    /** Whether each given parameter is the sample's estimate to its last digit, and has more digits than chance would match. */
    public static boolean areGiven(Spec spec, NumberList values) {
        Estimator estimator = Estimators.of(spec).orElse(null);
        List<FreeParameter> given = estimator == null
                ? List.of()
                : estimator.unknowns().stream()
                        .filter(unknown -> unknown.kind() != FreeParameter.Kind.END
                                && Numerals.isDecimal(spec.arguments().getOrDefault(unknown.name(), "")))
                        .toList();
        if (estimator == null
                || given.stream()
                        .allMatch(unknown -> written(spec, unknown).scale() <= 0
                                || written(spec, unknown).precision() < 3)) {
            return false;
        }
        Map<String, String> others = new HashMap<>(spec.arguments());
        given.forEach(unknown -> others.remove(unknown.name()));
        Tally tally = values.tally();
        Fit fit;
        try {
            fit = new Fitter(estimator, new Spec(spec.name(), others), "distribution").fit(tally, null);
        } catch (BadInputException cannotFit) {
            return false;
        }
        double n = (double) values.size();
        double byChance = 1;
        for (FreeParameter unknown : given) {
            BigDecimal written = written(spec, unknown);
            double estimate = Objects.requireNonNull(fit.estimates().get(unknown.name()));
            double halfDigit = 0.51 * written.ulp().doubleValue() + 1e-5 * Math.abs(estimate);
            // A standard deviation is often taken with the divisor n - 1.
            if (DoubleStream.of(estimate, estimate * Math.sqrt(n / (n - 1)))
                    .noneMatch(x -> Math.abs(x - written.doubleValue()) <= halfDigit)) {
                return false;
            }
            double error = (unknown.kind() == FreeParameter.Kind.LOCATION
                            ? tally.sd()
                            : unknown.kind() == FreeParameter.Kind.LOG_LOCATION ? 1 : estimate)
                    / Math.sqrt(n);
            byChance *= Math.min(1, halfDigit / error);
        }
        return byChance < 0.1;
    }

    private static BigDecimal written(Spec spec, FreeParameter unknown) {
        String text = Objects.requireNonNull(spec.arguments().get(unknown.name()));
        return text.length() > 30 || text.contains("e")
                ? BigDecimal.valueOf(Double.parseDouble(text))
                : new BigDecimal(text);
    }
}
