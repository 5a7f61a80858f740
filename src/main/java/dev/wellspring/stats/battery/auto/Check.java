package dev.wellspring.stats.battery.auto;

import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.battery.Outcome;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Supplier;

/**
 * One test's outcome, with what to tell a programmer if it fails.
 *
 * @param defect rows that find the same kind of defect give one finding between them
 * @param effect how large the defect is, from 0 to 1, for choosing between rows whose p-values are both 0
 */
record Check(Outcome outcome, Defect defect, double effect, Supplier<String> finding) {
    /** The most specific come first, since they explain the others. */
    enum Defect {
        SPOILT_FILE,
        STUCK,
        REPEATS,
        REPLAY,
        DUPLICATES,
        BIT_PERIOD,
        KNOWN_BUG,
        BIT_BIAS,
        BIT_PAIRS,
        ABSENT,
        SHARED,
        RELATED,
        LOW_BITS,
        POSITION,
        FREQUENCY,
        NEIGHBOURS,
        PARITY,
        DEPENDENCE,
        OTHER
    }

    static Check of(String test, double statistic, double p, Defect defect, Supplier<String> finding) {
        return new Check(Outcome.oneSided(test, statistic, p), defect, 0, finding);
    }

    /** Pearson's p-value is shown, and the verdict also needs one that is sounder far in the tail. */
    static Check ofCounts(String test, ChiSquareClasses classes, Defect defect, Supplier<String> finding) {
        return new Check(
                Outcome.oneSided(test, classes.statistic(), classes.pValue())
                        .confirmedBy(Tails.confirmation(classes, classes.degreesOfFreedom())),
                defect,
                0,
                finding);
    }

    Check withEffect(double size) {
        return new Check(outcome, defect, size, finding);
    }

    /** The same for one part of the data, such as a column. */
    Check within(String testSuffix, String findingPrefix) {
        return new Check(
                new Outcome(
                        outcome.test() + testSuffix,
                        outcome.statistic(),
                        outcome.pValue(),
                        outcome.evidence(),
                        outcome.note()),
                defect,
                effect,
                () -> {
                    String sentence = finding.get();
                    return findingPrefix + Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
                });
    }

    static String percent(double share) {
        return new BigDecimal(100 * share, new MathContext(share > 0.4 && share < 0.6 ? 3 : 2))
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    /** An expected count, for a sentence. */
    static String about(double count) {
        return count < 0.01
                ? "none"
                : "about "
                        + new BigDecimal(count, new MathContext(count < 10 ? 2 : 3))
                                .stripTrailingZeros()
                                .toPlainString();
    }
}
