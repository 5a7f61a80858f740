package dev.wellspring.montecarlo;

import dev.wellspring.core.expression.Expression;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.variate.Law;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What to integrate: a function over the part of a box that lies in a region.
 *
 * @param antitheticPairs each point is averaged with its mirror image through the centre of the box
 */
public record Integral(Expression integrand, @Nullable Expression region, List<Bound> bounds, boolean antitheticPairs) {
    public static final int MAX_VARIABLES = 32;

    /** One variable's range. A variable with a distribution ranges from 0 to 1 and is mapped by the inverse CDF. */
    public record Bound(
            String variable,
            double min,
            double max,
            @Nullable Law law) {
        private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]{0,31}");

        public Bound(String variable, double min, double max) {
            this(variable, min, max, null);
        }

        public Bound {
            variable = variable.strip().toLowerCase(Locale.ROOT);
            if (!NAME.matcher(variable).matches() || Expression.reserves(variable)) {
                throw new BadInputException(
                        "variable",
                        BadInputException.quote(variable)
                                + " cannot be used. A variable is a letter, then letters, digits or _, and is not a constant or a function.");
            }
            if (!(min < max)) {
                throw new BadInputException("max", "must be above min for " + variable + ".");
            }
        }
    }

    public static Integral parse(
            String integrand, @Nullable String region, List<Bound> bounds, boolean antitheticPairs) {
        List<String> variables = bounds.stream().map(Bound::variable).distinct().toList();
        if (bounds.isEmpty() || bounds.size() > MAX_VARIABLES || variables.size() < bounds.size()) {
            throw new BadInputException("bounds", "must name from 1 to " + MAX_VARIABLES + " different variables.");
        }
        return new Integral(
                Expression.parse("integrand", integrand, variables),
                region == null ? null : Expression.parse("region", region, variables),
                bounds,
                antitheticPairs);
    }

    public double volume() {
        return bounds.stream().mapToDouble(bound -> bound.max() - bound.min()).reduce(1, (a, b) -> a * b);
    }
}
