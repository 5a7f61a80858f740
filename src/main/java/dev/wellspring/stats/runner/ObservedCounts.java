package dev.wellspring.stats.runner;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.discrete.UniformInteger;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.test.ChiSquare;
import dev.wellspring.stats.test.TestStatistic;
import dev.wellspring.stats.test.TestWording;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Pearson's chi-square test of counts that the caller has already sorted into classes. */
final class ObservedCounts {
    private static final int MOST_CLASSES = 1_000_000;

    private ObservedCounts() {}

    static TestReport run(Dataset counts, LawOptions options, int ddof, double alpha, Budget budget) {
        Dataset.Counts classes = Objects.requireNonNull(counts.counts());
        if (options.dropBits() != null
                || options.fit()
                || options.distribution() != null
                        && (classes.expected() != null || !options.model().law().isIntegral())) {
            throw new BadInputException(
                    "observed",
                    "counts are tested as equally likely, against expected counts, or against a law on whole numbers, without fit or dropBits."
                            + " To fit a law, name the column of values in column and that of the counts in weights.");
        }
        TestNotes notes = TestNotes.none();
        notes.warnings().addAll(counts.warnings());
        NumberList observed = counts.values();
        double total = Arrays.stream(observed.toArray()).sum();
        if (observed.size() > 2 && 2 * observed.get(observed.size() - 1) == total) {
            notes.doubt("The last count equals the sum of the others. If it is their total, leave it out.");
        }
        String law = options.distribution();
        TestStatistic found = law != null
                ? underLaw(observed, classes.labels(), options.model().law(), ddof, notes, budget)
                : ChiSquare.ofCounts(
                        classes.expected() == null ? withAbsent(observed, classes.labels(), notes, budget) : observed,
                        classes.expected(),
                        ddof);
        TestWording wording = new TestWording(
                ChiSquare.TEST.id(),
                law != null
                        ? "The counts are those of values distributed as " + law + "."
                        : classes.expected() != null
                                ? "The classes have the expected counts, apart from chance."
                                : "The classes are equally likely.",
                law != null
                        ? "a departure from " + law
                        : classes.expected() != null ? "a departure from the expected counts" : "unequal chances");
        return TestReport.of(wording, (long) total, new TestRunner.Result(found, notes), alpha, counts.reading());
    }

    /** A tally has no row for a value that never occurred. Between its labels, such a value can be seen. */
    private static NumberList withAbsent(
            NumberList observed, @Nullable NumberList labels, TestNotes notes, Budget budget) {
        if (labels == null || labels.size() != observed.size()) {
            return observed;
        }
        notes.limit(
                "A class beyond the labels that never occurred could not show; to allow for one, give the range in distribution.");
        double span = labels.max() - labels.min() + 1;
        if (span == (double) labels.size() || span > 1.5 * (double) labels.size()) {
            return observed;
        }
        notes.doubt("The labels skip " + Numerals.show(span - (double) labels.size())
                + " of the whole numbers between them, and each was taken for a class with a count of 0.");
        return list(
                Arrays.stream(byValue(observed, labels, labels.min(), (int) span))
                        .asDoubleStream(),
                budget);
    }

    private static TestStatistic underLaw(
            NumberList observed, @Nullable NumberList labels, Law law, int ddof, TestNotes notes, Budget budget) {
        double support = law.greatest() - law.least() + 1;
        if (labels == null ? support != (double) observed.size() : labels.size() != observed.size()) {
            throw new BadInputException(
                    "observed",
                    "has " + observed.size()
                            + " counts, which is not one for each value of the law. Put the values beside the counts, as a table of two columns.");
        }
        ChiSquare.ofCounts(observed.size() > 1 ? observed : list(DoubleStream.of(observed.get(0), 0), budget), null, 0);
        NumberList values = labels != null
                ? labels
                : list(LongStream.range(0, observed.size()).mapToDouble(i -> law.least() + (double) i), budget);
        LongStream.range(0, values.size())
                .filter(i -> observed.get(i) > 0 && !law.canGive(values.get(i)))
                .findFirst()
                .ifPresent(i -> {
                    throw new BadInputException(
                            "distribution",
                            "cannot give " + Numerals.show(values.get(i)) + ", which has a count of "
                                    + Numerals.show(observed.get(i)) + ".");
                });
        boolean finite = support <= MOST_CLASSES;
        double first = finite ? law.least() : Math.min(values.min(), law.quantile(1e-9));
        double size = (finite ? law.greatest() : Math.max(values.max(), law.quantile(1 - 1e-9))) - first + 1;
        if (!(size <= MOST_CLASSES)) {
            throw new BadInputException(
                    "distribution",
                    "has more than the limit of " + MOST_CLASSES + " classes for a tally. Send the values themselves.");
        }
        budget.reserve(40L * (long) size);
        long[] counts = byValue(observed, values, first, (int) size);
        double total = (double) Arrays.stream(counts).sum();
        IntToDoubleFunction expected = i ->
                total * ((i == counts.length - 1 ? 1 : law.cdf(first + i)) - (i == 0 ? 0 : law.cdf(first + i - 1)));
        ChiSquareClasses merged =
                ChiSquareClasses.merged(counts, expected, law instanceof UniformInteger ? Double.MIN_NORMAL : 5);
        if (merged.observed().length < counts.length) {
            notes.warnings()
                    .add("Neighbouring values were merged into " + merged.observed().length
                            + " classes that each expect at least 5.");
        }
        return ChiSquare.ofCounts(
                list(Arrays.stream(merged.observed()).asDoubleStream(), budget),
                list(Arrays.stream(merged.expected()), budget),
                ddof);
    }

    private static long[] byValue(NumberList observed, NumberList labels, double first, int size) {
        long[] counts = new long[size];
        LongStream.range(0, observed.size())
                .filter(i -> observed.get(i) != 0)
                .forEach(i -> counts[(int) (labels.get(i) - first)] += (long) observed.get(i));
        return counts;
    }

    private static NumberList list(DoubleStream values, Budget budget) {
        NumberList list = new NumberList(budget);
        values.forEach(list::add);
        return list;
    }
}
