package dev.wellspring.server.values;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.server.platform.bind.FieldsInBody;
import dev.wellspring.server.platform.bind.FromEntry;
import dev.wellspring.server.platform.bind.JsonFields;
import dev.wellspring.server.platform.bind.Param;
import org.jspecify.annotations.Nullable;

/** What the routes for values take. */
final class ValueRequests {
    private ValueRequests() {}

    enum Interval {
        HALF_OPEN,
        CLOSED
    }

    record Uniforms(
            Address address,

            @Param(value = "How many values.", orElse = "10")
            long count,

            @Param(
                    value = "For a congruential generator, closed gives X / (m - 1), which can be 1.",
                    orElse = "half-open")
            Interval interval) {}

    record Outputs(
            Address address,

            @Param(value = "How many values.", orElse = "10")
            long count) {}

    record Bytes(
            Address address,

            @Param(value = "How many bytes. Without it, as many as you read, up to the limit.", example = "1024")
            @Nullable
            Long count) {}

    record Variates(
            @FromEntry Arguments law,
            Address address,

            @Param(value = "How many values.", orElse = "10")
            long count) {}

    @JsonFields("")
    record VariatesFromBody(
            @FromEntry Arguments law,
            Address address,

            @Param(value = "How many values.", orElse = "10")
            long count,

            FieldsInBody inBody) {}
}
