package dev.wellspring.stats.battery.nist;

import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.PValues;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.battery.TestSequence;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The 188 p-values of NIST STS 2.1.2 with its default parameters. Rukhin and others, "A statistical test suite for
 * random and pseudorandom number generators for cryptographic applications", SP 800-22 rev 1a (2010). Where the program
 * and the text differ, this follows the program, including its errors, so that the figures agree.
 */
public final class NistSts {
    public static final int STATISTICS = 188;
    public static final int LEAST_BITS = 100;
    public static final int MOST_BITS = 100_000_000;

    public static final TestSequence<Bits> PLAN = TestSequence.of(List.of(
            part("frequency", FrequencyTests::frequency),
            part("block-frequency", FrequencyTests::blockFrequency),
            part("cumulative-sums", WalkTests::cumulativeSums),
            part("runs", FrequencyTests::runs),
            part("longest-run", FrequencyTests::longestRun),
            part("rank", LinearityTests::rank),
            new TestSequence.Fixed<>("dft", SpectralTest::run),
            part("non-overlapping-template", TemplateTests::nonOverlapping),
            part("overlapping-template", TemplateTests::overlapping),
            part("universal", EntropyTests::universal),
            part("approximate-entropy", EntropyTests::approximateEntropy),
            part("random-excursions", WalkTests::excursions),
            part("serial", EntropyTests::serial),
            new TestSequence.Fixed<>("linear-complexity", LinearityTests::linearComplexity)));

    private NistSts() {}

    private static TestSequence.Fixed<Bits> part(String name, Function<Bits, List<Outcome>> test) {
        return new TestSequence.Fixed<>(name, (bits, budget) -> test.apply(bits));
    }

    /** The rows of a test that needs more bits than there are, by SP 800-22's advice on input size. */
    static List<Outcome> tooShort(int least, String... names) {
        return Arrays.stream(names)
                .map(name -> Outcome.skipped(name, "It needs at least " + least + " bits."))
                .toList();
    }

    static Outcome normal(String name, double z) {
        return Outcome.oneSided(name, z, PValues.normal(z));
    }

    /** A statistic with many degrees of freedom counts as continuous. */
    static Outcome chiSquare(String name, double statistic, int degrees) {
        double p = PValues.chiSquare(statistic, degrees);
        return degrees >= 1000 ? Outcome.twoSided(name, statistic, p) : Outcome.oneSided(name, statistic, p);
    }

    static Outcome chiSquare(String name, long[] counts, double... probabilities) {
        double total = (double) Arrays.stream(counts).sum();
        ChiSquareClasses classes = new ChiSquareClasses(
                counts, Arrays.stream(probabilities).map(p -> p * total).toArray());
        return chiSquare(name, classes.statistic(), classes.degreesOfFreedom())
                .confirmedBy(PValues.chiSquare(classes.deviance(), classes.degreesOfFreedom()));
    }
}
