package dev.wellspring.stats.runner;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Declared;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.data.Reading;
import dev.wellspring.parallel.PartitionedWork;
import dev.wellspring.stats.battery.Look;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.upload.Upload;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** The declaration of a battery, and how it takes its data from an address and from an upload. */
public interface Battery extends Declared {
    /**
     * A battery whose input has been checked, so that it can start.
     *
     * @param tests runs the tests, and gives each outcome to its argument
     * @param n how much data it used, in its own unit; ask after the run
     */
    record Run(
            Consumer<Consumer<Outcome>> tests,
            LongSupplier n,
            Reading reading,
            List<String> warnings,
            TestNotes notes) {}

    /** How many rows its result has. */
    int statistics();

    /** The same with some options, which may pick entries. */
    default int statistics(Arguments options) {
        return statistics();
    }

    /** The same battery, told the level at which it will be judged. That matters only to one that stops at its first failure. */
    default Battery stoppingAt(double alpha) {
        return this;
    }

    /** The same battery, reporting each look if it takes any. */
    default Battery watchedBy(Consumer<Look> listener) {
        return this;
    }

    /** Whether it tests a body as it arrives and keeps none of it, so that the body may have any length. */
    default boolean readsPipes() {
        return false;
    }

    /** Whether a report's {@code n} is in 32-bit words. */
    default boolean countsWords() {
        return false;
    }

    /** Its parameters for an address, beyond the position. */
    @Override
    List<Parameter> parameters();

    /** Its parameters for an upload, beyond those that say how to read one. */
    List<Parameter> uploadOptions();

    /** Refuses what can be refused without reading a number, as a job must when it is submitted. */
    default void check(GeneratedData generated, Arguments options) {}

    /** The most memory that it is known to need, in bytes. */
    default long bytes(Arguments options) {
        return 0;
    }

    /**
     * Its tests as parts that can run anywhere. Empty where they share their data, and so must run together.
     *
     * @param wordsRead is told how many words each part has tested
     */
    default Optional<PartitionedWork<?, Run>> parts(
            GeneratedData generated, Arguments options, LongConsumer wordsRead) {
        return Optional.empty();
    }

    Run prepare(GeneratedData generated, Arguments options, Budget budget);

    Run prepare(Upload upload, Arguments options, ResolutionOptions recording, Budget budget) throws IOException;
}
