package dev.wellspring.stats.model;

import java.util.List;
import java.util.stream.Collectors;

/** One check of what a result takes for granted. {@code passed} allows for the other checks that were made with it. */
public record PremiseCheck(String check, double statistic, double pValue, boolean passed, String meaning) {
    /** The chance that sound data fail any of a reply's checks. */
    static final double LEVEL = 0.01;

    /** {@code meaning} is what a failure would show. */
    record Result(String check, double statistic, double pValue, String meaning) {}

    static List<PremiseCheck> judged(List<Result> results) {
        return results.stream()
                .map(each -> new PremiseCheck(
                        each.check,
                        Double.isFinite(each.statistic) ? each.statistic : 0,
                        Double.isNaN(each.pValue) ? 1 : Math.min(1, each.pValue),
                        !(each.pValue * results.size() <= LEVEL),
                        each.meaning))
                .toList();
    }

    static boolean allPassed(List<PremiseCheck> checks) {
        return checks.stream().allMatch(PremiseCheck::passed);
    }

    static String failures(List<PremiseCheck> checks) {
        return checks.stream()
                .filter(check -> !check.passed)
                .map(PremiseCheck::meaning)
                .distinct()
                .collect(Collectors.joining("; "));
    }
}
