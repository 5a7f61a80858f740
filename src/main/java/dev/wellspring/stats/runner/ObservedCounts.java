package dev.wellspring.stats.runner;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.discrete.UniformInteger;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.stats.test.ChiSquare;
import java.util.Arrays;
import java.util.Objects;

/** Pearson's chi-square test of counts that the caller has already sorted into classes. */
final class ObservedCounts {
    private ObservedCounts() {}

    static TestReport run(Dataset counts, LawOptions options, int ddof, double alpha) {
        NumberList observed = counts.values();
        NumberList expected = Objects.requireNonNull(counts.counts()).expected();
        Law law = options.model().law();
        // Counts do not say which values they are of, so only a law that treats them all alike can be meant.
        if (options.dropBits() != null
                || options.fit()
                || (options.distribution() != null
                        && (expected != null
                                || !(law instanceof UniformInteger)
                                || law.greatest() - law.least() + 1 != (double) observed.size()))) {
            throw new BadInputException(
                    "observed",
                    "counts are tested as equally likely or against expected counts, without distribution, fit or dropBits."
                            + " Give \"expected\" in JSON or name its column in against, or send the values themselves.");
        }
        TestRunner.Result found = new TestRunner.Result(ChiSquare.ofCounts(observed, expected, ddof), TestNotes.none());
        found.notes().warnings().addAll(counts.warnings());
        double total = Arrays.stream(observed.toArray()).sum();
        if (observed.size() > 2 && 2 * observed.get(observed.size() - 1) == total) {
            found.notes().doubt("The last count equals the sum of the others. If it is their total, leave it out.");
        }
        return TestReport.of(
                ChiSquare.TEST.wording(expected == null ? null : "the expected counts"),
                (long) total,
                found,
                alpha,
                counts.reading());
    }
}
