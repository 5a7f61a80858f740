package dev.wellspring.quality.empirical;

import dev.wellspring.quality.Classes;
import dev.wellspring.quality.NumberList;
import dev.wellspring.spec.Arguments;
import dev.wellspring.spec.BadInputException;
import dev.wellspring.spec.Numerals;
import dev.wellspring.spec.Parameter;
import dev.wellspring.variate.Law;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Pearson's test, Philosophical Magazine 50 (1900): on equal classes, on a discrete law's own values, or on given counts. */
public final class ChiSquare {
    private static final int MAX_BINS = 1_000_000;

    /** Keeps the class table of a discrete law with very many values to a readable length. */
    private static final int MAX_DISCRETE_CLASSES = 5000;

    public static final EmpiricalTest TEST = new EmpiricalTest(
            "chi-square",
            EmpiricalTest.Property.UNIFORMITY,
            "X^2, from the counts in equiprobable classes. It also takes a discrete law, or a body with observed counts.",
            10_000,
            List.of(Parameter.integer("bins", "The number of classes. A discrete law has its own.", 2, MAX_BINS)
                    .orElse("10")),
            ChiSquare::run);

    private ChiSquare() {}

    /** Without expected counts, the classes are equally likely. */
    public static Finding ofCounts(NumberList observed, @Nullable NumberList expected) {
        if (observed.size() < 2 || observed.size() > MAX_BINS) {
            throw new BadInputException("observed", "must have from 2 to " + MAX_BINS + " counts.");
        }
        double[] counts = observed.toArray();
        double total = Arrays.stream(counts).sum();
        if (Arrays.stream(counts).anyMatch(count -> count < 0 || count != Math.rint(count))
                || total < 1
                || total > Parameter.MAX_EXACT) {
            throw new BadInputException(
                    "observed", "must be whole numbers of at least 0, with a total from 1 to 2^53.");
        }
        long[] whole = Arrays.stream(counts).mapToLong(count -> (long) count).toArray();
        if (expected == null) {
            return Finding.chiSquare(Classes.equal(whole), Finding.fields());
        }
        if (expected.size() != counts.length) {
            throw new BadInputException(
                    "expected", "has " + expected.size() + " counts, but observed has " + counts.length + ".");
        }
        double[] means = expected.toArray();
        double sum = Arrays.stream(means).sum();
        if (Arrays.stream(means).anyMatch(mean -> mean < 1e-100)) {
            throw new BadInputException("expected", "must all be above 0. Merge an empty class with its neighbour.");
        }
        // Textbook tables round their expected counts, so the totals need only be close.
        if (Math.abs(sum - total) > Math.min(0.005 * total, 0.05 * counts.length + 1e-6 * total)) {
            throw new BadInputException(
                    "expected",
                    "must be counts with the observed total of " + Numerals.show(total) + ", but they sum to "
                            + Numerals.show(sum) + ".");
        }
        return Finding.chiSquare(new Classes(whole, means), Finding.fields());
    }

    private static Finding run(Data data, Arguments options) {
        data.require(2, "for this test");
        Law discrete = data.discrete();
        if (discrete != null) {
            return ofDiscrete(data, discrete);
        }
        long[] observed = new long[options.integer("bins")];
        data.effort().reserve(24L * observed.length);
        Bins bins = new Bins(observed.length);
        data.forEach(u -> observed[bins.of(u)]++);
        return Finding.chiSquare(
                Classes.equal(observed),
                observed.length <= 1000 ? Finding.fields("edges", bins.edges()) : Finding.fields());
    }

    private static Finding ofDiscrete(Data data, Law law) {
        double n = (double) data.size();
        double[] ends = classEnds(law, Math.max(5 / n, 1.0 / MAX_DISCRETE_CLASSES) * (1 - 1e-9));
        if (ends.length == 0) {
            throw data.refuse("gives too few values for two classes of this law to expect 5 each.");
        }
        long[] observed = new long[ends.length + 1];
        double[] expected = new double[observed.length];
        Arrays.setAll(
                expected, i -> n * ((i < ends.length ? law.cdf(ends[i]) : 1) - (i > 0 ? law.cdf(ends[i - 1]) : 0)));
        long[] impossible = {0};
        data.forEach(x -> {
            int found = Arrays.binarySearch(ends, x + 0.0);
            observed[found >= 0 ? found : -found - 1]++;
            impossible[0] += found < 0 && law.density(x) == 0 ? 1 : 0;
        });
        Finding finding = Finding.chiSquare(new Classes(observed, expected), Finding.fields("classEnds", ends));
        if (impossible[0] == 0) {
            return finding;
        }
        finding.warnings()
                .add(impossible[0] + " of the values cannot occur under this law, which refutes it whatever X^2 is.");
        return new Finding(finding.statistic(), 0, finding.critical(), false, finding.details(), finding.warnings());
    }

    /** The greatest value of each class but the last. Each class has at least the given probability. */
    private static double[] classEnds(Law law, double least) {
        DoubleStream.Builder ends = DoubleStream.builder();
        double below = 0;
        for (int i = 0; i < MAX_DISCRETE_CLASSES && below + least < 1; i++) {
            double end = law.quantile(below + least);
            below = law.cdf(end);
            if (1 - below < least) {
                break;
            }
            ends.add(end);
        }
        return ends.build().toArray();
    }
}
