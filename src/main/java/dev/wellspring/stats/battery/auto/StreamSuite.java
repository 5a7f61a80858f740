package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.NumberList;
import dev.wellspring.stats.PValues;
import dev.wellspring.stats.Ranks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Columns that should be independent streams, such as the outputs of parallel workers. */
record StreamSuite(List<Member> streams, Budget budget) implements Suite {
    static final int MOST_STREAMS = 256;
    private static final int LAGS = 10;

    /** The most products that the correlations may take. Longer streams are cut short for that test. */
    private static final double MOST_PRODUCTS = 2e9;

    /**
     * @param keys equal for equal values
     * @param possible how many equally likely values it has, or the equivalent; 0 if that is not known
     */
    record Member(String name, Suite alone, NumberList values, long[] keys, double possible) {}

    @Override
    public Shape shape() {
        return Shape.STREAMS;
    }

    @Override
    public long size() {
        return streams.stream().mapToLong(stream -> stream.keys.length).min().orElseThrow();
    }

    @Override
    public String hypothesis() {
        return streams.size() + " streams that are independent of each other, and each "
                + streams.get(0).alone.hypothesis();
    }

    @Override
    public String assumptions() {
        return streams.get(0).alone.assumptions();
    }

    @Override
    public String hiddenBias(double alpha) {
        double z =
                NormalDistribution.of(0, 1).inverseSurvivalProbability(alpha / (10 * pairs() * (2 * LAGS + 1))) + 0.84;
        return "two streams could have a correlation of "
                + String.format(Locale.ROOT, "%.2g", Math.min(1, z / Math.sqrt(compared())));
    }

    @Override
    public void run(Consumer<Check> report) {
        streams.forEach(stream -> report.accept(alone(stream)));
        budget.reserve(2L * Double.BYTES * streams.size() * size());
        // Ranks keep a stream's own bias from showing as dependence.
        List<double[]> ranks = streams.stream()
                .map(stream -> Ranks.uniforms(
                        LongStream.range(0, compared())
                                .mapToDouble(stream.values::get)
                                .toArray(),
                        stream.name.hashCode()))
                .toList();
        report.accept(correlations(ranks));
        report.accept(linearRelations(ranks));
        sharedValues().ifPresent(report);
    }

    /** One row for all the tests of a stream. */
    private Check alone(Member stream) {
        List<Check> checks = new ArrayList<>();
        stream.alone.run(checks::add);
        checks.removeIf(check -> check.outcome().isSkipped());
        double p = PValues.amongSeveral(
                checks.stream()
                        .mapToDouble(check -> check.outcome().evidence())
                        .min()
                        .orElse(1),
                checks.size());
        Check named = Collections.min(
                checks,
                Comparator.<Check, Boolean>comparing(
                                check -> check.outcome().evidence() * checks.size() > Math.max(p, 1e-6))
                        .thenComparing(Check::defect));
        boolean refuted = stream.alone.notes().refutation().isPresent();
        return Check.of(
                        "alone",
                        named.outcome().statistic(),
                        refuted ? 0 : p,
                        named.defect(),
                        refuted ? () -> stream.alone.notes().refutation().orElseThrow() : named.finding())
                .within("(" + stream.name + ")", "In " + stream.name + ", ");
    }

    private Check correlations(List<double[]> ranks) {
        int n = compared();
        int lags = Math.min(LAGS, n / 5);
        Extreme worst = new Extreme();
        for (int a = 0; a < ranks.size(); a++) {
            for (int b = 0; b < ranks.size(); b++) {
                budget.check();
                for (int lag = a < b ? 0 : 1; lag <= lags && a != b; lag++) {
                    double r = correlation(ranks.get(a), ranks.get(b), lag);
                    worst.offer(
                            PValues.normal(r * Math.sqrt(n - (double) lag)), Math.abs(r), a * ranks.size() + b, lag);
                }
            }
        }
        int a = worst.first() / ranks.size();
        int b = worst.first() % ranks.size();
        double r = correlation(ranks.get(a), ranks.get(b), worst.second());
        return Check.of(
                "cross-correlation",
                r,
                worst.pValue(),
                Check.Defect.SHARED,
                () -> Arrays.equals(streams.get(a).keys, 0, n - worst.second(), streams.get(b).keys, worst.second(), n)
                        ? copy(a, b, worst.second())
                        : streams.get(a).name + " is correlated with " + streams.get(b).name
                                + (worst.second() == 0 ? "" : " " + worst.second() + " rows later") + " (r = "
                                + String.format(Locale.ROOT, "%.2g", r) + "). Their seeds or states are related.");
    }

    /** With a linear generator, seeds in steps make a - 2b + c, or a - b, constant modulo 1. Rayleigh's test finds such a constant. */
    private Check linearRelations(List<double[]> ranks) {
        Extreme worst = new Extreme();
        for (int b = 1; b < ranks.size(); b++) {
            budget.check();
            for (int order = 1; order <= Math.min(2, b); order++) {
                double cosines = 0;
                double sines = 0;
                for (int i = 0; i < compared(); i++) {
                    double turn = 2
                            * Math.PI
                            * (order == 1
                                    ? ranks.get(b)[i] - ranks.get(b - 1)[i]
                                    : ranks.get(b)[i] - 2 * ranks.get(b - 1)[i] + ranks.get(b - 2)[i]);
                    cosines += Math.cos(turn);
                    sines += Math.sin(turn);
                }
                double strength = (cosines * cosines + sines * sines) / compared();
                worst.offer(Math.exp(-strength), strength, b, order);
            }
        }
        return Check.of(
                "linear-relation",
                worst.effect(),
                worst.pValue(),
                Check.Defect.RELATED,
                () -> streams.subList(worst.first() - worst.second(), worst.first() + 1).stream()
                                .map(Member::name)
                                .collect(Collectors.joining(" and "))
                        + " are linearly related, modulo their range. Equal or consecutive seeds of a linear generator do this; give each worker a substream of its own.");
    }

    private Optional<Check> sharedValues() {
        double possible = streams.stream().mapToDouble(Member::possible).min().orElseThrow();
        if (possible
                < 4.0
                        * streams.stream()
                                .mapToInt(stream -> stream.keys.length)
                                .max()
                                .orElseThrow()) {
            return Optional.empty();
        }
        List<long[]> sorted = streams.stream()
                .map(stream -> Arrays.stream(stream.keys).sorted().toArray())
                .toList();
        Extreme worst = new Extreme();
        for (int a = 0; a < streams.size(); a++) {
            for (int b = a + 1; b < streams.size(); b++) {
                budget.check();
                long shared = inBoth(sorted.get(a), sorted.get(b));
                worst.offer(
                        PValues.poissonAbove(shared, (double) sorted.get(a).length * sorted.get(b).length / possible),
                        (double) shared,
                        a,
                        b);
            }
        }
        return Optional.of(Check.of(
                        "shared-values",
                        worst.effect(),
                        worst.pValue(),
                        Check.Defect.SHARED,
                        () -> overlap(worst.first(), worst.second(), (long) worst.effect()))
                .withEffect(1));
    }

    /** Names the distance at which most of the shared values stand. */
    private String overlap(int a, int b, long shared) {
        long[] first = streams.get(a).keys;
        long[] second = streams.get(b).keys;
        Map<Long, Integer> places = new HashMap<>();
        IntStream.range(0, Math.min(first.length, 1 << 18)).forEach(i -> places.putIfAbsent(first[i], i));
        return IntStream.range(0, second.length)
                .filter(i -> places.containsKey(second[i]))
                .mapToObj(i -> i - places.getOrDefault(second[i], 0))
                .collect(Collectors.groupingBy(lag -> lag, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .filter(lag -> 2 * lag.getValue() > Math.min(shared, 1 << 18) && lag.getValue() > 1)
                .map(lag -> lag.getKey() >= 0 ? copy(a, b, lag.getKey()) : copy(b, a, -lag.getKey()))
                .orElse(streams.get(a).name + " and " + streams.get(b).name + " share " + shared
                        + " values, far more than chance would give.");
    }

    private String copy(int a, int b, int lag) {
        return lag == 0
                ? streams.get(a).name + " and " + streams.get(b).name
                        + " have the same values. They share a seed, as forked workers do unless each is seeded anew."
                : streams.get(b).name + " repeats the values of " + streams.get(a).name + " " + lag
                        + " rows later. They are overlapping parts of one sequence; give each worker a substream of its own.";
    }

    private static long inBoth(long[] a, long[] b) {
        long count = 0;
        for (int i = 0, j = 0; i < a.length && j < b.length; ) {
            int order = Long.compare(a[i], b[j]);
            count += order == 0 ? 1 : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return count;
    }

    /** Of uniform ranks, whose mean and variance are known. */
    private static double correlation(double[] a, double[] b, int lag) {
        double sum = 0;
        for (int i = lag; i < a.length; i++) {
            sum += (a[i - lag] - 0.5) * (b[i] - 0.5);
        }
        return 12 * sum / (a.length - lag);
    }

    private double pairs() {
        return streams.size() * (streams.size() - 1) / 2.0;
    }

    private int compared() {
        return (int) Math.min((double) size(), MOST_PRODUCTS / pairs() / (2 * LAGS + 1));
    }
}
