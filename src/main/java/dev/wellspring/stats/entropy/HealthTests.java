package dev.wellspring.stats.entropy;

import java.util.Optional;

/** The repetition count test and the adaptive proportion test of section 4.4, on a stream of bytes. It is for one thread at a time. */
public final class HealthTests {
    /** The least chance of a false alarm that the standard recommends, since a service reads very many bytes. */
    private static final int ALARM_BITS = 40;

    /** Which test failed. */
    public enum Failure {
        REPETITION_COUNT,
        ADAPTIVE_PROPORTION
    }

    private final HealthCutoffs cutoffs;
    private byte last;
    private long run;
    private byte first;
    private int matches;
    private int inWindow;

    /** {@code entropy} is the least that the source is meant to have, in bits per byte. */
    public HealthTests(double entropy) {
        cutoffs = HealthCutoffs.of(entropy, false, ALARM_BITS);
    }

    /** Takes the next bytes, up to the first at which a test fails. A failure starts both tests afresh. */
    public Optional<Failure> take(byte[] bytes) {
        for (byte next : bytes) {
            run = next == last ? run + 1 : 1;
            last = next;
            if (inWindow == 0) {
                first = next;
                matches = 0;
            }
            matches += next == first ? 1 : 0;
            inWindow = inWindow + 1 == cutoffs.window() ? 0 : inWindow + 1;
            if (run >= cutoffs.repetitionCount() || matches >= cutoffs.adaptiveProportion()) {
                Failure failure =
                        run >= cutoffs.repetitionCount() ? Failure.REPETITION_COUNT : Failure.ADAPTIVE_PROPORTION;
                run = 0;
                inWindow = 0;
                return Optional.of(failure);
            }
        }
        return Optional.empty();
    }

    /** How many equal bytes the stream ends with. */
    public long run() {
        return run;
    }
}
