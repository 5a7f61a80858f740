package dev.wellspring.stats.battery.auto;

import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.PValues;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tests of how often each of some equally likely classes occurs. */
record FrequencyTests(long[] counts, IntFunction<String> name) {
    private static final int NAMED = 8;

    long total() {
        return Arrays.stream(counts).sum();
    }

    /** {@code trials} and {@code chance} give the binomial law of one class's count. */
    Check mostExtreme(String test, long trials, double chance) {
        Extreme worst = Extreme.ofCounts(counts, trials, chance);
        return Check.of(test, (double) counts[worst.first()], worst.pValue(), Check.Defect.FREQUENCY, this::finding)
                .withEffect(Math.min(1, worst.effect()));
    }

    Check overall(String test) {
        return Check.ofCounts(test, ChiSquareClasses.equal(counts), Check.Defect.FREQUENCY, this::finding);
    }

    /** Empty classes are negatively associated, so their number varies less than a Poisson count does. */
    Check absent(long trials, double chance) {
        List<Integer> absent = IntStream.range(0, counts.length)
                .filter(i -> counts[i] == 0)
                .boxed()
                .toList();
        double expected = counts.length * Math.exp((double) trials * Math.log1p(-chance));
        return Check.of(
                "absent",
                absent.size(),
                PValues.poissonAbove(absent.size(), expected),
                Check.Defect.ABSENT,
                () -> (absent.size() > NAMED ? absent.size() + " values, such as " : "")
                        + absent.stream().limit(NAMED).map(name::apply).collect(Collectors.joining(", "))
                        + (absent.size() > NAMED ? "," : "")
                        + (absent.size() == 1 ? " never occurs" : " never occur")
                        + (expected < 1
                                ? ", though each should come " + Check.about((double) trials * chance) + " times."
                                : ", where chance would leave out " + Check.about(expected) + ".")
                        + (absent.size() <= 2 && (absent.contains(0) || absent.contains(counts.length - 1))
                                ? " A missing end is usually a bound that is off by one."
                                : ""));
    }

    String finding() {
        double expected = (double) total() / counts.length;
        int most = IntStream.range(0, counts.length)
                .boxed()
                .max(Comparator.comparingLong(i -> counts[i]))
                .orElseThrow();
        int fewest = IntStream.range(0, counts.length)
                .boxed()
                .min(Comparator.comparingLong(i -> counts[i]))
                .orElseThrow();
        boolean halvedEnds = counts.length > 3
                && expected > 20
                && IntStream.of(0, counts.length - 1)
                        .allMatch(
                                end -> (double) counts[end] < 0.75 * expected && (double) counts[end] > 0.3 * expected)
                && (fewest == 0 || fewest == counts.length - 1)
                && IntStream.range(1, counts.length - 1).allMatch(i -> (double) counts[i] > 0.7 * expected);
        return "The frequencies are uneven: " + name.apply(most) + " occurs " + counts[most] + " times and "
                + name.apply(fewest) + " occurs " + counts[fewest] + " times, where " + Check.about(expected)
                + " is expected."
                + (halvedEnds
                        ? " Both ends are about half as likely as the rest, as when a real number is rounded to the nearest and not cut down."
                        : "");
    }
}
