package dev.wellspring.quality.battery.nist;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.quality.Classes;
import dev.wellspring.quality.PValues;
import dev.wellspring.quality.battery.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The 188 p-values of NIST STS 2.1.2 with its default parameters. Rukhin and others, "A statistical test suite for
 * random and pseudorandom number generators for cryptographic applications", SP 800-22 rev 1a (2010). Where the program
 * and the text differ, this follows the program, slips included, so that the figures agree.
 */
public final class NistSts {
    public static final int STATISTICS = 188;
    public static final int LEAST_BITS = 100;
    public static final int MOST_BITS = 100_000_000;

    private NistSts() {}

    public static void run(Bits bits, Budget budget, Consumer<Outcome> report) {
        List<Supplier<List<Outcome>>> tests = List.of(
                () -> FrequencyTests.frequency(bits),
                () -> FrequencyTests.blockFrequency(bits),
                () -> WalkTests.cumulativeSums(bits),
                () -> FrequencyTests.runs(bits),
                () -> FrequencyTests.longestRun(bits),
                () -> LinearityTests.rank(bits),
                () -> SpectralTest.run(bits, budget),
                () -> TemplateTests.nonOverlapping(bits),
                () -> TemplateTests.overlapping(bits),
                () -> EntropyTests.universal(bits),
                () -> EntropyTests.approximateEntropy(bits),
                () -> WalkTests.excursions(bits),
                () -> EntropyTests.serial(bits),
                () -> LinearityTests.linearComplexity(bits, budget));
        for (Supplier<List<Outcome>> test : tests) {
            budget.check();
            test.get().forEach(report);
        }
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
        Classes classes = new Classes(
                counts, Arrays.stream(probabilities).map(p -> p * total).toArray());
        return chiSquare(name, classes.statistic(), classes.degreesOfFreedom())
                .confirmedBy(PValues.chiSquare(classes.deviance(), classes.degreesOfFreedom()));
    }
}
