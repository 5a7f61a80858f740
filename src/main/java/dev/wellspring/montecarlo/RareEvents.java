package dev.wellspring.montecarlo;

import dev.wellspring.core.expression.Expression;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.composed.Mixture;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds rarely sampled cases of an integral: branches of the integrand, the two sides of the region's edge, and steps
 * of a variable's distribution. Such a case can hold much of the integral without showing in the sample.
 */
record RareEvents(Integral integral, IntervalEvidence evidence) {
    private static final int FEW = 10;

    /** Rare values of a distribution are considered down to this expected number of points. */
    private static final double UNSEEN = 0.001;

    /** Rare values count as outliers if their distance is this many times the range of the other values. */
    private static final double FAR = 10;

    /** Whether the points lie on both sides of some jump. */
    boolean straddleAJump() {
        return isDivided(evidence.hits())
                || IntStream.range(0, evidence.held().length)
                        .anyMatch(i -> integral.integrand().jumps(i) && isDivided(evidence.held()[i]))
                || integral.bounds().stream().anyMatch(bound -> bound.law() != null && hasCases(bound.law()));
    }

    Optional<String> warning() {
        Expression region = integral.region();
        return Arrays.stream(evidence.held())
                .mapToObj(held -> rare(held, "A comparison, min, max or rounding in the integrand"))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> region == null || region.isConstant()
                        ? Optional.empty()
                        : rare(evidence.hits(), "The region's condition"))
                .or(() -> integral.bounds().stream()
                        .flatMap(bound -> farValues(bound).stream())
                        .findFirst());
    }

    private Optional<String> rare(long taken, String subject) {
        long rarer = Math.min(taken, evaluations() - taken);
        return rarer < few()
                ? Optional.of(subject + " went the other way at only " + rarer + " of the " + evaluations()
                        + " points. If that branch adds much, the interval misses it.")
                : Optional.empty();
    }

    private Optional<String> farValues(Integral.Bound bound) {
        Law law = bound.law();
        if (law == null || !hasCases(law)) {
            return Optional.empty();
        }
        double seen = (double) few() / (double) evaluations();
        double unseen = UNSEEN / (double) evaluations();
        double low = law.quantile(seen);
        double high = law.quantile(1 - seen);
        return Arrays.stream(new double[] {law.quantile(1 - unseen), law.quantile(unseen)})
                .filter(x -> Math.max(x - high, low - x) > FAR * (high - low))
                .mapToObj(x -> "The law of " + bound.variable() + " has rare values as far out as " + Numerals.show(x)
                        + ", which fewer than " + few() + " of the points are expected to reach."
                        + " If they add much, the interval misses it. Raise count, or integrate that case apart.")
                .findFirst();
    }

    private static boolean hasCases(Law law) {
        return law.isDiscrete() || law.isMixed() || law instanceof Mixture;
    }

    private boolean isDivided(long taken) {
        return taken > 0 && taken < evaluations();
    }

    private long few() {
        return Math.min(FEW, evaluations() / 20);
    }

    private long evaluations() {
        return evidence.spread().count();
    }
}
