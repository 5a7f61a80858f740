package dev.wellspring.stats.model;

import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.PValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * Whether arrivals suit a Poisson process whose rate is constant within each step. Kim and Whitt, "Are call center and hospital
 * arrivals well modeled by nonhomogeneous Poisson processes?", Manufacturing & Service Operations Management 16 (2014).
 */
final class PoissonChecks {
    /** A gap is short or long if its place in its own law is within this of the end. */
    private static final double SHORT = 0.05;

    private PoissonChecks() {}

    /** {@code resolution} is that of the times, which are spread over it at random so that rounding makes no batches. */
    static List<PremiseCheck> of(double[] times, double resolution, ArrivalGrid grid, String period) {
        List<PremiseCheck.Result> results = new ArrayList<>();
        double[] places = gapPlaces(times, resolution, grid.step());
        if (places.length >= 20) {
            double share = Arrays.stream(places).filter(place -> place < SHORT).count() / (double) places.length;
            BinomialDistribution law = BinomialDistribution.of(places.length, SHORT);
            int count = (int) Math.rint(share * places.length);
            results.add(new PremiseCheck.Result(
                    "batches",
                    share / SHORT,
                    law.survivalProbability(count - 1),
                    "arrivals come in batches or bursts, or the rate changes within a step"));
            double evenness = (1.0 / 12
                            - Arrays.stream(places)
                                    .map(place -> (place - 0.5) * (place - 0.5))
                                    .average()
                                    .orElseThrow())
                    * Math.sqrt(180.0 * places.length);
            results.add(new PremiseCheck.Result(
                    "regularity",
                    evenness,
                    evenness > 0 ? PValues.normal(evenness) / 2 : 1,
                    "arrivals are more evenly spaced than chance would be, as appointments are"));
        }
        if (grid.counts().size() > 1) {
            results.add(periodTotals(grid, period));
            results.add(dispersion(grid, period));
        }
        return PremiseCheck.judged(results);
    }

    /** Given m arrivals in a step, each gap between them has the law of the least of m uniforms. This is its CDF there. */
    private static double[] gapPlaces(double[] times, double resolution, double step) {
        SplittableRandom random = new SplittableRandom(times.length);
        double[] spread = Arrays.stream(times)
                .map(time -> time - times[0] + resolution * random.nextDouble())
                .sorted()
                .toArray();
        double offset = times[0] - step * Math.floor(times[0] / step);
        DoubleStream.Builder places = DoubleStream.builder();
        for (int from = 0, to = 0; from < spread.length; from = to) {
            while (to < spread.length
                    && Math.floor((spread[to] + offset) / step) == Math.floor((spread[from] + offset) / step)) {
                to++;
            }
            for (int i = from + 1; i < to; i++) {
                places.add(-Math.expm1((to - from) * Math.log1p(-(spread[i] - spread[i - 1]) / step)));
            }
        }
        return places.build().toArray();
    }

    private static PremiseCheck.Result periodTotals(ArrivalGrid grid, String period) {
        double[] means = grid.means();
        ChiSquareClasses totals = new ChiSquareClasses(
                grid.counts().stream()
                        .mapToLong(counts ->
                                Arrays.stream(counts).filter(count -> count > 0).sum())
                        .toArray(),
                grid.counts().stream()
                        .mapToDouble(counts -> IntStream.range(0, counts.length)
                                .filter(at -> counts[at] >= 0)
                                .mapToDouble(at -> means[at])
                                .sum())
                        .toArray());
        return new PremiseCheck.Result(
                period + "s-differ",
                totals.statistic(),
                PValues.chiSquare(Math.min(totals.statistic(), totals.deviance()), totals.degreesOfFreedom()),
                "the " + period + "s differ more than chance would make them"
                        + (period.equals("day") ? " (if by weekday, set period=week)" : ""));
    }

    /** Fisher's index of dispersion, summed over the steps that are busy enough for it. */
    private static PremiseCheck.Result dispersion(ArrivalGrid grid, String period) {
        double[] means = grid.means();
        int[] busy =
                IntStream.range(0, means.length).filter(at -> means[at] >= 2).toArray();
        double statistic = Arrays.stream(busy)
                .mapToDouble(at -> grid.of(at)
                        .mapToDouble(count -> Math.pow(count - means[at], 2) / means[at])
                        .sum())
                .sum();
        double degrees =
                Arrays.stream(busy).mapToDouble(at -> grid.of(at).count() - 1.0).sum();
        return new PremiseCheck.Result(
                "dispersion",
                degrees == 0 ? 1 : statistic / degrees,
                degrees == 0 ? 1 : PValues.chiSquare(statistic, degrees),
                "the count in a step varies too much from " + period + " to " + period);
    }
}
