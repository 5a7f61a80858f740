package dev.wellspring.server.tests;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.bind.FromEntry;
import dev.wellspring.server.platform.bind.Param;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.runner.LawOptions;
import dev.wellspring.upload.body.ReadOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the routes for single tests take. {@code options} are the test's own. */
public final class TestRequests {
    static final String LEVEL = "The level: the chance of rejecting good data.";

    private static final String AGAINST = "A second column: a heading, else a position from 1.";
    public static final String INTERLEAVE = "Test this many adjacent substreams, taken in turn.";

    /** The parameters of chi-square alone. */
    static final List<Parameter> COUNTS = List.of(
            Parameter.flag(
                    "counts",
                    "The values are the observed counts of classes. against may name a column of expected ones."),
            Parameter.text("against", AGAINST).optional());

    private TestRequests() {}

    record Level(
            @Param(value = LEVEL, min = 1e-12, max = 0.99, orElse = "0.05")
            double alpha) {}

    record Generating(
            @Param("The spec of what to generate in place of uniforms. distribution defaults to it.") @Nullable
            String variate) {}

    record OnAddress(
            @FromEntry Arguments options,
            Level level,
            LawOptions law,
            Generating generating,

            @Param(value = INTERLEAVE, min = 1, max = 1024) @Nullable
            Integer interleave,

            Address address,
            @FromEntry long count) {}

    record OnUpload(
            @FromEntry Arguments options,
            Level level,
            LawOptions law,
            @FromEntry boolean counts,
            @FromEntry @Nullable String against,
            ResolutionOptions recording,
            ReadOptions reading) {}

    record OnTwoSamples(
            Level level, @Param(AGAINST) @Nullable String against, ResolutionOptions recording, ReadOptions reading) {}
}
