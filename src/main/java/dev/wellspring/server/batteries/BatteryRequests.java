package dev.wellspring.server.batteries;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.server.platform.bind.FromEntry;
import dev.wellspring.server.platform.bind.Param;
import dev.wellspring.server.tests.TestRequests;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.upload.body.ReadOptions;
import org.jspecify.annotations.Nullable;

/** What the routes for batteries take. {@code options} are the battery's own. */
final class BatteryRequests {
    static final Parameter WAYS =
            Parameter.integer("interleave", TestRequests.INTERLEAVE, 1, 1024).optional();

    private BatteryRequests() {}

    record FamilyLevel(
            @Param(
                    value = "The chance of rejecting good data, over all the statistics together.",
                    min = 1e-12,
                    max = 0.99,
                    orElse = "0.001")
            double alpha) {}

    record OnAddress(
            FamilyLevel level,

            @Param(value = TestRequests.INTERLEAVE, min = 1, max = 1024) @Nullable
            Integer interleave,

            @FromEntry Arguments options,
            Address address) {}

    record OnUpload(
            FamilyLevel level, @FromEntry Arguments options, ResolutionOptions recording, ReadOptions reading) {}
}
