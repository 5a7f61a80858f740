package dev.wellspring.stats.entropy;

import dev.wellspring.core.spec.Budget;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The min-entropy of a noise source's samples, as section 3.1.3 assesses it.
 *
 * @param minEntropy in bits per sample
 * @param healthTests absent where the entropy is 0
 */
public record EntropyAssessment(
        long n,
        int bitsPerValue,
        double minEntropy,
        String conclusion,
        List<Estimate> estimators,
        @Nullable HealthCutoffs healthTests,
        @Nullable RestartTest restart,
        List<String> warnings) {
    public static final int MOST_SAMPLES = 10_000_000;
    public static final int LEAST_SAMPLES = 20;

    private static final int STANDARD_SAMPLES = 1_000_000;
    private static final int KEY_BITS = 256;

    /** Below this, a figure is the rounding of 0. */
    private static final double NONE = 1e-9;

    private static final String CAUTION =
            " This holds only for the raw samples of a physical source. No test can show entropy in a"
                    + " deterministic generator or after conditioning, and this is no certification.";

    public static long bytes(long samples, int width) {
        return Estimators.bytes(samples, width);
    }

    /** {@code restart} is the initial estimate for a restart test, whose samples come restart by restart; null for none. */
    public static EntropyAssessment of(
            NoiseSamples noise, @Nullable Double restart, Budget budget, Consumer<Estimate> progress) {
        noise.requireAssessable(restart);
        int n = noise.values().length;
        int width = noise.width();
        budget.reserve(bytes(n, restart == null ? width : 1));
        Samples samples = Samples.of(noise.values());
        List<String> warnings = new ArrayList<>(noise.warnings());
        if (restart != null) {
            List<List<Estimate>> runs = new ArrayList<>();
            RestartTest test = RestartTest.of(samples, restart, lines -> {
                runs.add(Estimators.run(lines, null, budget, progress));
                return least(runs.get(runs.size() - 1), width).bound(width);
            });
            List<Estimate> lower = runs.stream()
                    .min(Comparator.comparingDouble(run -> least(run, width).bound(width)))
                    .orElse(List.of());
            return new EntropyAssessment(
                    n,
                    width,
                    test.validated(),
                    words(test) + noise.reading().sentence(),
                    lower,
                    cutoffs(test.validated(), samples),
                    test,
                    warnings);
        }
        List<Estimate> estimates = Estimators.run(
                samples, samples.areBinary() ? null : Samples.bitsOf(noise.values(), width), budget, progress);
        Estimate least = least(estimates, width);
        double entropy = least.bound(width) < NONE ? 0 : least.bound(width);
        if (n < STANDARD_SAMPLES) {
            warnings.add("The standard asks for 1,000,000 samples, and there are " + n
                    + ". With fewer, the figure is usually lower, and a slow pattern can hide.");
        }
        String by = "the " + least.estimator() + " estimator"
                + (Objects.equals(least.original(), least.bound(width)) ? "" : " on the samples' bits");
        String conclusion = entropy == 0
                ? "No min-entropy can be credited, since " + by + " predicts the samples."
                : "The min-entropy is " + figure(entropy) + " bits in each sample of " + width
                        + (width == 1 ? " bit" : " bits") + ", as set by " + by + "." + forAKey(entropy);
        return new EntropyAssessment(
                n,
                width,
                entropy,
                conclusion + noise.reading().sentence(),
                estimates,
                cutoffs(entropy, samples),
                null,
                warnings);
    }

    private static Estimate least(List<Estimate> estimates, int width) {
        return Collections.min(estimates, Comparator.comparingDouble(estimate -> estimate.bound(width)));
    }

    private static @Nullable HealthCutoffs cutoffs(double entropy, Samples samples) {
        return entropy < NONE ? null : HealthCutoffs.of(entropy, samples.areBinary(), HealthCutoffs.USUAL_ALARM_BITS);
    }

    private static String words(RestartTest test) {
        if (test.passed()) {
            return "The restart test passed, and leaves " + figure(test.validated()) + " bits in each sample."
                    + forAKey(test.validated());
        }
        return "The restart test failed, so no entropy can be credited: "
                + (test.mostCommon() > test.cutoff()
                        ? "one value comes " + test.mostCommon()
                                + " times in a row or a column, where the initial estimate allows " + test.cutoff()
                                + "."
                        : "the rows or the columns have less than half the initial estimate.")
                + " The source may start in much the same state each time, or the estimate is too high.";
    }

    private static String forAKey(double entropy) {
        return " So " + (long) Math.ceil(KEY_BITS / entropy) + " samples hold " + KEY_BITS + " bits." + CAUTION;
    }

    private static String figure(double entropy) {
        return new BigDecimal(entropy)
                .round(new MathContext(4, RoundingMode.DOWN))
                .toPlainString();
    }
}
