package dev.wellspring.stats.runner;

import dev.wellspring.core.input.Numerals;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Single values that speak against a law by themselves, however little they move a statistic. */
final class Anomalies {
    /** The chance of so extreme a value anywhere in the sample, below which it is named. It is the least alpha. */
    private static final double LOG_INCREDIBLE = Math.log(1e-12);

    private final String law;
    private final double logSize;
    private long impossible;
    private @Nullable String firstImpossible;
    private @Nullable String farthest;
    private double farthestLog = LOG_INCREDIBLE;

    Anomalies(String law, long size) {
        this.law = law;
        logSize = Math.log(2.0 * (double) size);
    }

    /** Forgets the count, since the values are about to be read again. */
    Anomalies anew() {
        impossible = 0;
        return this;
    }

    void impossible(long position, double value) {
        firstImpossible = impossible++ == 0 ? name(position, value) : firstImpossible;
    }

    void extreme(long position, double value, double logTail) {
        if (logTail + logSize < farthestLog) {
            farthestLog = logTail + logSize;
            farthest = name(position, value);
        }
    }

    /** Names a value that the law cannot give. */
    Optional<String> refutation() {
        return Optional.ofNullable(firstImpossible)
                .map(value -> value + " cannot occur under " + law
                        + (impossible > 1 ? ", nor can " + (impossible - 1) + " more." : "."));
    }

    /** Names a value that the law all but cannot give. */
    Optional<String> outlier() {
        return Optional.ofNullable(farthest)
                .map(value -> value + " lies so far out that " + law
                        + " would give the like in fewer than one sample in 10^12.");
    }

    private static String name(long position, double value) {
        return "Value number " + position + ", " + Numerals.show(value) + ",";
    }
}
