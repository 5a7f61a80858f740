package dev.wellspring.server.tests;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Declared;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.bind.PipeReader;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.runner.TestNotes;
import dev.wellspring.upload.Upload;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** The declaration of a battery, and how it takes its data from an address and from an upload. */
public interface Battery extends Declared, PipeReader {

    /**
     * A battery whose input has been checked, so that it can start.
     *
     * @param n how much data it used, in its own unit; ask after the run
     */
    record Run(
            Consumer<Consumer<Outcome>> tests,
            LongSupplier n,
            Map<String, Object> input,
            List<String> warnings,
            TestNotes notes) {}

    /** How many rows its result has. */
    int statistics();

    /** The same with some options, which may pick entries. */
    default int statistics(Arguments options) {
        return statistics();
    }

    @Override
    default boolean readsPipes() {
        return false;
    }

    /** Its parameters for an address, beyond the position. */
    @Override
    List<Parameter> parameters();

    /** Its parameters for an upload, beyond those that say how to read one. */
    List<Parameter> uploadOptions();

    Run prepare(GeneratedData generated, Arguments arguments, Budget budget);

    Run prepare(Upload upload, Arguments arguments, ResolutionOptions recording, Budget budget) throws IOException;
}
