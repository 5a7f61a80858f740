package dev.wellspring.montecarlo;

import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.math.Gaussian;
import dev.wellspring.core.points.PointType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Detects when the Student's t interval is unreliable, warns, and widens it where a sound interval exists. */
final class IntervalDiagnosis {
    /** Below this many points that differ from the rest, the mean is too skewed for Student's interval. */
    private static final int FEW = 30;

    /** Below this many evaluations, nothing can be checked. */
    private static final int CHECKABLE = 50;

    /** The Pareto shape that marks a heavy tail. The variance is infinite from 1/2, but the estimate is rough. */
    private static final double HEAVY = 0.45;

    /**
     * Thresholds on the effective number of points that contribute to the variance. Below the first, any tail matters;
     * above the second, none does.
     */
    private static final double CARRIED_BY_FEW = 10;

    private static final double CARRIED_BY_MANY = 300;

    private final Integral integral;
    private final SamplingDesign design;
    private final IntervalEvidence evidence;
    private final long evaluations;
    private final boolean exact;

    /** If nearly all evaluations have one value, the differences of the few others from it; otherwise null. */
    private final double @Nullable [] exceptions;

    IntervalDiagnosis(Integral integral, SamplingDesign design, IntervalEvidence evidence) {
        this.integral = integral;
        this.design = design;
        this.evidence = evidence;
        evaluations = evidence.spread().count();
        exact = integral.integrand().isConstant()
                && (integral.region() == null || integral.region().isConstant());
        double usual = usual();
        double[] others = DoubleStream.concat(
                        Arrays.stream(evidence.highest()),
                        Arrays.stream(evidence.lowest()).map(x -> -x))
                .map(x -> x - usual)
                .filter(difference -> difference != 0)
                .toArray();
        int pairing = integral.antitheticPairs() ? 2 : 1;
        exceptions = !exact
                        && usual == -evidence.lowest()[0]
                        && others.length < FEW * pairing
                        && others.length <= evaluations / 4
                ? others
                : null;
    }

    /** Returns the confidence interval, widened if necessary. {@code runs} holds the mean of each randomisation. */
    double[] widened(Estimate.Stage plain, double[] runs) {
        double[] interval = exceptions == null
                ? plain.confidenceInterval()
                : withinTheValues(plain.confidenceInterval(), exceptions);
        double[] sound = exceptions != null
                ? wilson(exceptions)
                : runs.length > 1 && !exact ? stepped(plain.estimate(), runs) : interval;
        return new double[] {Math.min(interval[0], sound[0]), Math.max(interval[1], sound[1])};
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (exceptions != null) {
            warnings.add(fewHits(exceptions.length));
        } else if (!exact && evaluations < CHECKABLE) {
            warnings.add("With fewer than " + CHECKABLE + " points the interval is rough, and cannot be checked.");
        } else if (!exact) {
            heavyTail().or(new RareEvents(integral, evidence)::warning).ifPresent(warnings::add);
        }
        long each = design.size(0);
        if (design.points() == PointType.SOBOL && (Long.bitCount(each) > 1 || design.count() % design.runs() != 0)) {
            warnings.add("Sobol' points do best where each randomisation has a power of two of them. Try count="
                    + 2 * Long.highestOneBit(each - 1) * design.runs() + ".");
        }
        return warnings;
    }

    /** The smallest of the highest values. If it equals the largest of the lowest, so do all values in between. */
    private double usual() {
        return evidence.highest()[0];
    }

    /** The normal interval of a few points can reach past every value that the integrand took. */
    private double[] withinTheValues(double[] interval, double[] differences) {
        double least = integral.volume() * (usual() + Arrays.stream(differences).reduce(0, Math::min));
        double greatest =
                integral.volume() * (usual() + Arrays.stream(differences).reduce(0, Math::max));
        return new double[] {Math.max(least, interval[0]), Math.min(greatest, interval[1])};
    }

    private String fewHits(int others) {
        String usual = Numerals.show(usual() + 0.0);
        return others == 0
                ? "Every point gave " + usual
                        + ". Unless the integrand is constant, the points missed where it differs. The interval is Wilson's, for a part of height "
                        + Numerals.show(unseenHeight())
                        + ", and is wrong if that part is higher. Raise count, or narrow the bounds."
                : "Only " + others + " of the " + evaluations + " points gave anything but " + usual
                        + ", so the estimate is rough, and the interval is Wilson's. Raise count, or narrow the bounds.";
    }

    private double unseenHeight() {
        return usual() != 0 ? -usual() : evidence.outside() != 0 ? evidence.outside() : 1;
    }

    /** Wilson, JASA 22 (1927), for the share of the exceptions, times their mean. A pair counts as one trial. */
    private double[] wilson(double[] differences) {
        double height = differences.length == 0
                ? unseenHeight()
                : Moments.of(differences, differences.length).mean();
        double[] share = wilson((double) differences.length / (double) evaluations, (double) design.count());
        return Arrays.stream(share)
                .map(p -> integral.volume() * (usual() + p * height))
                .sorted()
                .toArray();
    }

    private double[] wilson(double share, double trials) {
        double z = Gaussian.quantile((1 - design.confidence()) / 2);
        double pull = z * z / trials;
        double centre = (share + pull / 2) / (1 + pull);
        double margin = Math.sqrt(pull * share * (1 - share) + pull * pull / 4) / (1 + pull);
        return new double[] {share == 0 ? 0 : centre - margin, centre + margin};
    }

    /**
     * The interval for a discontinuous integrand. Evenly spread runs may then differ in one point or not at all, so
     * their variance understates the error.
     */
    private double[] stepped(double estimate, double[] runs) {
        double range =
                evidence.highest()[evidence.highest().length - 1] + evidence.lowest()[evidence.lowest().length - 1];
        boolean hasSteps = Arrays.stream(evidence.highest()).distinct().count() < evidence.highest().length / 2
                && Arrays.stream(evidence.lowest()).distinct().count() < evidence.lowest().length / 2;
        boolean branches = new RareEvents(integral, evidence).straddleAJump();
        double onePoint = range / (double) design.size(0);
        boolean agree = Arrays.stream(runs)
                        .map(mean -> Math.rint((mean - runs[0]) / onePoint * 4) + 0.0)
                        .distinct()
                        .count()
                <= 2;
        double margin = (hasSteps || branches) && agree ? integral.volume() * onePoint * wilson(0, runs.length)[1] : 0;
        return new double[] {estimate - margin, estimate + margin};
    }

    private Optional<String> heavyTail() {
        double mean = evidence.spread().mean();
        double[] above = Arrays.stream(evidence.highest()).map(x -> x - mean).toArray();
        double[] below = Arrays.stream(evidence.lowest()).map(x -> x + mean).toArray();
        double carriers = carriers(above, below);
        boolean upwards = above[above.length - 1] >= below[below.length - 1];
        if (carriers < CARRIED_BY_MANY && ParetoTail.shape(upwards ? above : below, evaluations) > HEAVY) {
            return Optional.of(
                    "The variance does not settle: the largest values fall off like those of an integrand with infinite variance, and a few points carry the sum."
                            + " The interval cannot be trusted, and the integral may diverge. Remove any singularity by a change of variable, or sample a peak more densely.");
        }
        return carriers < Math.min(CARRIED_BY_FEW, (double) evaluations / 20)
                ? Optional.of(
                        "A few points carry the sum: about " + Math.round(carriers) + " of the " + evaluations
                                + " account for its variance, so the interval cannot be trusted. Raise count, or change the variable.")
                : Optional.empty();
    }

    /**
     * Kish's effective sample size of the squared deviations: (sum d^2)^2 / sum d^4. When it is small, the extreme
     * values make up the second sum.
     */
    private double carriers(double[] above, double[] below) {
        double squares = evidence.spread().squares();
        double concentration = DoubleStream.concat(Arrays.stream(above), Arrays.stream(below))
                .filter(deviation -> deviation > 0)
                .map(deviation -> deviation * deviation / squares)
                .reduce(0, (sum, share) -> sum + share * share);
        return 1 / concentration;
    }
}
