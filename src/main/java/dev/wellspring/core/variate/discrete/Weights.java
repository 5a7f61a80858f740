package dev.wellspring.core.variate.discrete;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Checks on the probabilities, weights and CDFs that users list. */
public final class Weights {
    /** Allows probabilities rounded to six places, such as 0.333333 three times. */
    private static final double TOLERANCE = 1e-5;

    private static final int LONGEST_IN_DECIMAL = 1000;

    private Weights() {}

    public static double[] probabilities(String name, double[] probabilities) {
        double sum = total(probabilities);
        if (Math.abs(sum - 1) > TOLERANCE) {
            throw new BadInputException(name, "must sum to 1, to within 1e-5, but sum to " + Numerals.show(sum) + ".");
        }
        return probabilities;
    }

    public static double[] weights(String name, double[] weights) {
        if (!(total(weights) > 0)) {
            throw new BadInputException(name, "must not all be 0.");
        }
        return weights;
    }

    /** Kahan's compensated sum. A stream's own sum may round differently from one JDK to the next. */
    public static double total(double[] values) {
        double sum = 0;
        double lost = 0;
        for (double value : values) {
            double term = value - lost;
            double next = sum + term;
            lost = (next - sum) - term;
            sum = next;
        }
        return sum;
    }

    public static double[] checkedCdf(double[] given) {
        double[] cdf = given.clone();
        double last = cdf[cdf.length - 1];
        for (int i = 0; i < cdf.length; i++) {
            if ((i > 0 && given[i] < given[i - 1]) || 1 - last > TOLERANCE) {
                throw new BadInputException("cdf", "must never fall, and must end at 1.");
            }
            cdf[i] = given[i] == last ? 1 : given[i];
        }
        return cdf;
    }

    /** Short lists are summed in decimal, as by hand, so that 0.7 and 0.1 make the step 0.8 and not 0.7999999999999999. */
    static double[] cdf(double[] weights) {
        if (weights.length > LONGEST_IN_DECIMAL) {
            return GuideTable.cumulate(weights);
        }
        BigDecimal[] sums = new BigDecimal[weights.length];
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < sums.length; i++) {
            sum = sum.add(new BigDecimal(weights[i], new MathContext(15)), MathContext.DECIMAL128);
            sums[i] = sum;
        }
        BigDecimal total = sum;
        return Arrays.stream(sums)
                .mapToDouble(part -> Double.parseDouble(
                        part.divide(total, MathContext.DECIMAL128).toString()))
                .toArray();
    }
}
