package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.input.Numerals;
import dev.wellspring.stats.battery.Verdict;
import dev.wellspring.stats.runner.Explanation;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts a verdict on some checks into words: one sentence for each kind of defect, the most specific first. */
final class Findings {
    private static final int MOST = 6;

    /** Once one of these has been named, the general tests have nothing to add. */
    private static final Set<Check.Defect> ROOT_CAUSES =
            EnumSet.of(Check.Defect.STUCK, Check.Defect.REPEATS, Check.Defect.REPLAY, Check.Defect.KNOWN_BUG);

    private static final Set<Check.Defect> GENERAL = EnumSet.range(Check.Defect.LOW_BITS, Check.Defect.OTHER);

    private static final String RAW_NOISE =
            " If these are a noise source's raw samples, they need not be uniform: /v1/entropy says how much entropy they hold.";

    private Findings() {}

    /** The checks are in the order of the verdict's rows. */
    static Explanation explain(Suite suite, List<Check> checks, Verdict verdict, double alpha) {
        List<Check> failed = IntStream.range(0, checks.size())
                .filter(i -> "failed".equals(verdict.results().get(i).verdict()))
                .mapToObj(checks::get)
                .toList();
        Map<Check.Defect, Check> clearest = new EnumMap<>(Check.Defect.class);
        failed.forEach(check -> clearest.merge(
                check.defect(),
                check,
                (a, b) -> b.effect() > a.effect()
                                || b.effect() == a.effect()
                                        && b.outcome().evidence() < a.outcome().evidence()
                        ? b
                        : a));
        dropConsequences(clearest, suite.shape());
        List<String> findings = Stream.concat(
                        suite.notes().refutation().or(suite.notes()::outlier).stream(),
                        clearest.values().stream().map(check -> check.finding().get()))
                .distinct()
                .limit(MOST)
                .toList();
        long run = verdict.results().stream()
                .filter(line -> !"skipped".equals(line.verdict()))
                .count();
        String tested = "Tested as " + suite.shape().label() + ", ";
        String level = " at a family-wise level of " + Numerals.show(alpha);
        String conclusion = verdict.rejected()
                ? tested + "the data are not " + suite.hypothesis() + ". " + findings.get(0) + " " + failed.size()
                        + " of " + run + " statistics failed" + level + "."
                : tested + "these " + run + " statistics give no evidence of a defect" + level + ". At this size, "
                        + suite.hiddenBias(alpha) + " and still pass.";
        return new Explanation(
                "The data are " + suite.hypothesis() + ".",
                conclusion + suite.assumptions() + (verdict.rejected() && suite.mayBeRawNoise() ? RAW_NOISE : ""),
                findings);
    }

    /**
     * A value cannot repeat the last if one of its bits alternates. A replayed stretch lacks repeats each time. A value that stands at
     * every so many places is common, and yet never follows itself.
     */
    private static boolean explainsFewRepeats(Map<Check.Defect, Check> found, Check repeats) {
        Check period = found.get(Check.Defect.BIT_PERIOD);
        return (period != null && period.effect() > 0.97)
                || found.containsKey(Check.Defect.REPLAY)
                || Stream.of(Check.Defect.STUCK, Check.Defect.FREQUENCY, Check.Defect.BIT_BIAS)
                        .map(found::get)
                        .anyMatch(check -> check != null
                                && check.outcome().evidence()
                                        <= repeats.outcome().evidence());
    }

    private static void dropConsequences(Map<Check.Defect, Check> found, Suite.Shape shape) {
        Check repeats = found.get(Check.Defect.REPEATS);
        if (repeats != null && repeats.effect() == 0 && explainsFewRepeats(found, repeats)) {
            found.remove(Check.Defect.REPEATS);
        }
        // A stretch that is replayed lacks the same values each time.
        if (found.containsKey(Check.Defect.REPLAY)) {
            found.remove(Check.Defect.ABSENT);
        }
        if (found.containsKey(Check.Defect.SPOILT_FILE)) {
            found.keySet().retainAll(Set.of(Check.Defect.SPOILT_FILE));
        }
        boolean explained = found.keySet().stream().anyMatch(ROOT_CAUSES::contains)
                || found.values().stream()
                        .anyMatch(check -> check.defect() == Check.Defect.BIT_PERIOD && check.effect() > 0.97);
        if (explained) {
            found.keySet().removeAll(GENERAL);
            found.remove(Check.Defect.BIT_BIAS);
            found.remove(Check.Defect.BIT_PAIRS);
        }
        // A strongly biased bit makes duplicates by itself.
        if (found.containsKey(Check.Defect.BIT_BIAS)
                && found.get(Check.Defect.BIT_BIAS).effect() > 0.3) {
            found.remove(Check.Defect.DUPLICATES);
        }
        Check duplicates = found.get(Check.Defect.DUPLICATES);
        Check law = found.get(Check.Defect.FREQUENCY);
        // So do values that crowd together where their law says that they should not.
        if (duplicates != null
                && law != null
                && law.outcome().evidence() <= duplicates.outcome().evidence()
                && shape == Suite.Shape.REALS) {
            found.remove(Check.Defect.DUPLICATES);
        }
        // So may any defect for which the evidence is far stronger.
        if (duplicates != null
                && found.values().stream()
                        .anyMatch(check -> check.outcome().evidence()
                                < Math.pow(duplicates.outcome().evidence(), 4))) {
            found.remove(Check.Defect.DUPLICATES);
        }
        // So does a known mistake in a shuffle, which leaves fewer orders.
        if (shape == Suite.Shape.SHUFFLES && found.containsKey(Check.Defect.KNOWN_BUG)) {
            found.remove(Check.Defect.DUPLICATES);
        }
        if (found.containsKey(Check.Defect.STUCK)) {
            found.remove(Check.Defect.ABSENT);
            found.remove(Check.Defect.KNOWN_BUG);
        }
        if (Stream.of(Check.Defect.REPEATS, Check.Defect.REPLAY, Check.Defect.STUCK)
                .anyMatch(found::containsKey)) {
            found.computeIfPresent(Check.Defect.BIT_PERIOD, (defect, check) -> check.effect() > 0.97 ? check : null);
        }
        if (found.containsKey(Check.Defect.SHARED)) {
            found.remove(Check.Defect.RELATED);
        }
    }
}
