package dev.wellspring.stats.battery;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.input.Numerals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The judgement of a battery, with the family-wise error held to alpha by Holm, "A simple sequentially rejective
 * multiple test procedure", Scandinavian Journal of Statistics 6 (1979).
 */
public record Verdict(boolean rejected, String conclusion, List<Line> results) {
    /** TestU01 lists a statistic outside [0.001, 0.999], which is 0.002 in two tails. */
    static final double SUSPECT = 0.002;

    /** {@code verdict} is passed, suspect (unusual alone, but not among so many), failed or skipped. */
    public record Line(
            String test,
            @Nullable Double statistic,
            @Nullable Double pValue,
            @Nullable Double adjustedPValue,
            @Nullable String verdict,
            @Nullable String note,
            @JsonUnwrapped Outcome.@Nullable Details details) {

        /** A result on its own, before the others are known. */
        public static Line of(Outcome outcome) {
            return of(outcome, null, outcome.isJudged() ? null : "skipped");
        }

        private static Line of(Outcome outcome, @Nullable Double adjusted, @Nullable String verdict) {
            return new Line(
                    outcome.test(),
                    Double.isFinite(outcome.statistic()) ? outcome.statistic() : null,
                    outcome.isSkipped() ? null : outcome.pValue(),
                    adjusted,
                    verdict,
                    outcome.note(),
                    outcome.details());
        }
    }

    public static Verdict of(List<Outcome> outcomes, double alpha) {
        List<Line> lines = new ArrayList<>(outcomes.stream().map(Line::of).toList());
        List<Integer> order = IntStream.range(0, outcomes.size())
                .filter(i -> outcomes.get(i).isJudged())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> outcomes.get(i).evidence()))
                .toList();
        List<String> failed = new ArrayList<>();
        double adjusted = 0;
        for (int rank = 0; rank < order.size(); rank++) {
            Outcome outcome = outcomes.get(order.get(rank));
            adjusted = Math.min(1, Math.max(adjusted, (order.size() - rank) * outcome.evidence()));
            lines.set(
                    order.get(rank),
                    Line.of(
                            outcome,
                            adjusted,
                            adjusted <= alpha ? "failed" : outcome.evidence() < SUSPECT ? "suspect" : "passed"));
            if (adjusted <= alpha) {
                failed.add(outcome.test() + (outcome.pValue() > 0.5 ? " (p too near 1)" : ""));
            }
        }
        return new Verdict(!failed.isEmpty(), conclusion(failed, order.size(), outcomes.size(), alpha), lines);
    }

    /** One value can refute a law that all the statistics would allow. */
    public Verdict refutedBy(String value) {
        return new Verdict(
                true,
                rejected
                        ? conclusion + " " + value
                        : value + " That rejects the hypothesis, though no statistic failed.",
                results);
    }

    private static String conclusion(List<String> failed, int run, int all, double alpha) {
        String level = " at a family-wise level of " + Numerals.show(alpha);
        String skipped = run == all ? "" : " " + (all - run) + " more did not apply to these data.";
        if (run == 0) {
            return "Nothing has been tested." + (all == 0 ? "" : " Each row's note says why.");
        }
        if (failed.isEmpty()) {
            return "These " + run + " statistics give no evidence of non-uniformity or dependence" + level + "."
                    + skipped;
        }
        return "There is evidence that the values are not independent and uniform" + level + ": " + failed.size()
                + " of " + run + " statistics failed ("
                + String.join(", ", failed.subList(0, Math.min(5, failed.size())))
                + (failed.size() > 5 ? " and others)." : ").") + skipped;
    }
}
