package dev.wellspring.server.entropy;

import dev.wellspring.server.platform.bind.Components;
import dev.wellspring.stats.entropy.HealthTests;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** A device's bytes, of which none is handed on unless the health tests pass. It is for one thread at a time. */
final class CheckedBytes {
    @FunctionalInterface
    interface Supply {
        byte[] take(int count) throws IOException;
    }

    /** After a failure so many bytes must pass, and are thrown away, as in the start-up test of SP 800-90B, section 4.3. */
    private static final int START_UP = 1024;

    /** Bytes that end in so long a run may be the start of a stuck source, so they wait until the run ends. */
    private static final int SUSPECT_RUN = 4;

    private final Supply supply;
    private final HealthTests tests;
    private final Map<HealthTests.Failure, Counter> failures = new EnumMap<>(HealthTests.Failure.class);
    private boolean hasFailed;

    CheckedBytes(Supply supply, double entropy, MeterRegistry meters) {
        this.supply = supply;
        tests = new HealthTests(entropy);
        for (HealthTests.Failure test : HealthTests.Failure.values()) {
            failures.put(
                    test,
                    Counter.builder("wellspring.device.failures")
                            .description("Failed health tests of the device")
                            .tag("test", Components.label(test))
                            .register(meters));
        }
    }

    byte[] take(int count) throws IOException {
        if (hasFailed) {
            checked(START_UP);
            hasFailed = false;
        }
        byte[] bytes = checked(count);
        while (tests.run() >= SUSPECT_RUN) {
            checked(Long.BYTES);
        }
        return bytes;
    }

    private byte[] checked(int count) throws IOException {
        byte[] bytes = supply.take(count);
        HealthTests.Failure failure = tests.take(bytes).orElse(null);
        if (failure == null) {
            return bytes;
        }
        hasFailed = true;
        Objects.requireNonNull(failures.get(failure)).increment();
        throw new EntropyException("The device failed the "
                + (failure == HealthTests.Failure.REPETITION_COUNT
                        ? "repetition count test: it is stuck on one value."
                        : "adaptive proportion test: one value comes far too often.")
                + " Its bytes are not served until it recovers.");
    }
}
