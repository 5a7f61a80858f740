package dev.wellspring.stats.model;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.stats.PValues;
import dev.wellspring.stats.Ranks;
import dev.wellspring.stats.fit.Evidence;
import dev.wellspring.stats.fit.Template;
import dev.wellspring.stats.fit.TemplateFit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Whether one law would serve for several groups. */
public final class GroupComparison {
    private GroupComparison() {}

    /** {@code pooled} is the model of all the values together. */
    public static PremiseCheck of(List<Observed> groups, InputModel pooled, Observed all) {
        Evidence censored = all.censored();
        double p = censored == null ? byRanks(groups) : byLikelihood(groups, censored, pooled);
        return PremiseCheck.judged(List.of(new PremiseCheck.Result(
                        censored == null ? "kruskal-wallis" : "likelihood-ratio",
                        groups.size(),
                        p,
                        "the groups differ")))
                .get(0);
    }

    /** Kruskal and Wallis, JASA 47 (1952), on the ranks for a difference in level, and on their distance from the middle for one in spread. */
    private static double byRanks(List<Observed> groups) {
        double[] ranks = OrderChecks.centred(Ranks.midranks(groups.stream()
                .flatMapToDouble(group -> Arrays.stream(group.dataset().values().toArray()))
                .toArray()));
        return 2
                * Stream.of(
                                ranks,
                                OrderChecks.centred(
                                        Arrays.stream(ranks).map(Math::abs).toArray()))
                        .mapToDouble(scores -> {
                            double between = 0;
                            int from = 0;
                            for (Observed group : groups) {
                                int size = (int) group.dataset().values().size();
                                between += Math.pow(
                                                Arrays.stream(scores, from, from + size)
                                                        .sum(),
                                                2)
                                        / size;
                                from += size;
                            }
                            double squares = Arrays.stream(scores)
                                    .map(score -> score * score)
                                    .sum();
                            return squares < 1e-12
                                    ? 1
                                    : PValues.chiSquare(between * (scores.length - 1) / squares, groups.size() - 1.0);
                        })
                        .min()
                        .orElseThrow();
    }

    private static double byLikelihood(List<Observed> groups, Evidence all, InputModel pooled) {
        String family = pooled.fits().stream()
                .map(FittedLaw::family)
                .filter(Recommender.CONTINUOUS::contains)
                .findFirst()
                .orElse("weibull");
        Template template = Template.parse("candidates", family);
        try {
            double apart = groups.stream()
                    .mapToDouble(group -> TemplateFit.of(
                                    template,
                                    group.censored() != null
                                            ? group.censored()
                                            : Evidence.of(
                                                    group.dataset().values().tally(), null),
                                    true)
                            .logLikelihood())
                    .sum();
            return PValues.chiSquare(
                    2 * (apart - TemplateFit.of(template, all, true).logLikelihood()),
                    (groups.size() - 1.0) * template.names().size());
        } catch (BadInputException cannotFit) {
            return Double.NaN;
        }
    }
}
