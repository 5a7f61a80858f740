package dev.wellspring.stats.battery;

import dev.wellspring.stats.PValues;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One statistic of a battery.
 *
 * @param pValue as the battery's reference defines it; NaN if the test was skipped
 * @param evidence the p-value that the verdict rests on: two-sided where a fit can be too good
 * @param note why it was skipped, or what else a reader needs to know
 */
public record Outcome(
        String test,
        double statistic,
        double pValue,
        double evidence,
        @Nullable String note,
        @Nullable Details details) {
    /**
     * What only some batteries say of a row.
     *
     * @param number TestU01's for the entry, which has these {@code parameters} and read so many {@code words}
     * @param suspect TestU01 would list it: its p-value is outside [0.001, 0.999]
     * @param passed of NIST's sequences, at the 0.01 level, out of those to which the test was {@code applicable}
     * @param bins how their p-values fall in tenths
     */
    public record Details(
            @Nullable Integer number,
            @Nullable String parameters,
            @Nullable Long words,
            @Nullable Boolean suspect,
            @Nullable Long passed,
            @Nullable Long applicable,
            long @Nullable [] bins) {
        public static Details ofEntry(int number, String parameters, long words, double p) {
            return new Details(
                    number == 0 ? null : number, parameters, words, p < 0.001 || p > 0.999, null, null, null);
        }

        public static Details ofSequences(long passed, long[] bins) {
            return new Details(
                    null, null, null, null, passed, Arrays.stream(bins).sum(), bins);
        }
    }

    public Outcome(String test, double statistic, double pValue, double evidence, @Nullable String note) {
        this(test, statistic, pValue, evidence, note, null);
    }

    public Outcome with(Details more) {
        return new Outcome(test, statistic, pValue, evidence, note, more);
    }

    /** Of its entry; 0 where the battery has no numbers. */
    public int number() {
        return details == null || details.number == null ? 0 : details.number;
    }

    /** Only a small p-value counts. */
    public static Outcome oneSided(String test, double statistic, double p) {
        double bounded = Math.max(0, Math.min(1, p));
        return new Outcome(test, statistic, bounded, bounded, null);
    }

    /** A p-value near 1 counts too. */
    public static Outcome twoSided(String test, double statistic, double p) {
        return new Outcome(test, statistic, p, PValues.twoSided(p), null);
    }

    public static Outcome skipped(String test, String why) {
        return new Outcome(test, Double.NaN, Double.NaN, Double.NaN, why);
    }

    /** For a reference p-value whose approximation is too small far in its tail: the verdict needs a sounder one to agree. */
    public Outcome confirmedBy(double sounder) {
        return new Outcome(test, statistic, pValue, Math.max(evidence, sounder), note);
    }

    /** Its figures are still shown. */
    Outcome withoutEvidence(String why) {
        return new Outcome(test, statistic, pValue, Double.NaN, why, details);
    }

    /** Whether it counts in the verdict. */
    boolean isJudged() {
        return !isSkipped() && !Double.isNaN(evidence);
    }

    public boolean isSkipped() {
        return Double.isNaN(pValue);
    }
}
