package dev.wellspring.stats.test;

import dev.wellspring.core.input.Numerals;
import java.util.Locale;

/**
 * A test in words.
 *
 * @param fault what a rejection is evidence of
 */
public record TestWording(String test, String hypothesis, String fault) {
    /** A test can only fail to find a fault, so this never says that the data are random. */
    public String conclusion(TestStatistic finding, double alpha) {
        String figures = " at the " + Numerals.show(alpha) + " level (p = "
                + String.format(Locale.ROOT, "%.3g", finding.pValue()) + ")";
        if (finding.pValue() <= alpha) {
            return "There is evidence of " + fault + figures + ", so the hypothesis is rejected.";
        }
        return "This test found no evidence of " + fault + figures + "."
                + (finding.continuous() && finding.pValue() > 0.999
                        ? " But the fit is closer than chance would give once in 1,000 times."
                        : "");
    }
}
