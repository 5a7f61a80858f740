package dev.wellspring.stats.model;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.stats.fit.Evidence;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Values to be fitted.
 *
 * @param censored their bounds, where some are not known exactly; otherwise null
 */
public record Observed(Dataset dataset, @Nullable Evidence censored) {
    public void requireFittable() {
        NumberList values = dataset.values();
        if (dataset.areCounts()) {
            throw new BadInputException("observed", "counts cannot be fitted. Send the values themselves.");
        }
        if (censored != null
                && (Arrays.stream(censored.upper()).allMatch(Double::isInfinite)
                        || Arrays.stream(censored.lower()).allMatch(Double::isInfinite))) {
            throw new BadInputException(
                    "censored",
                    "holds for every value, so each is known only to lie beyond a bound, and no law has a greatest likelihood. Some values must have been seen to end.");
        }
        if (values.size() < InputModel.LEAST_VALUES) {
            throw new BadInputException(
                    "body",
                    "needs at least " + InputModel.LEAST_VALUES + " values to fit a law to, but has " + values.size()
                            + ".");
        }
        if (values.min() == values.max()) {
            throw new BadInputException(
                    "body",
                    "has values that are all the same, so there is no law to fit. In a model, use constant(value="
                            + Numerals.show(values.min()) + ").");
        }
    }
}
