package dev.wellspring.server.values;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.server.platform.bind.FieldsInBody;
import dev.wellspring.server.platform.bind.FromEntry;
import dev.wellspring.server.platform.bind.JsonFields;
import dev.wellspring.server.platform.bind.Param;
import dev.wellspring.server.platform.reply.Page;
import org.jspecify.annotations.Nullable;

/** The request records of the routes for values. */
final class ValueRequests {
    private ValueRequests() {}

    enum Interval {
        HALF_OPEN,
        CLOSED
    }

    record Uniforms(
            Address address,
            Page page,

            @Param(
                    value = "Where the uniform is X / m, closed gives X / (m - 1), which can be 1.",
                    orElse = "half-open")
            Interval interval) {}

    record Outputs(Address address, Page page) {}

    record Bytes(
            Address address,

            @Param(value = "How many bytes. Without it, as many as you read, up to the limit.", example = "1024")
            @Nullable
            Long count,

            @Param(value = "Bytes to pass over first.", orElse = "0")
            long discard) {}

    record Variates(@FromEntry Arguments law, Address address, Page page) {}

    record VariatesOfSpec(
            @Param(value = "A whole spec, such as a fit recommends.", example = "gamma(shape=2,scale=3)")
            String distribution,

            Address address,
            Page page) {}

    @JsonFields("")
    record VariatesFromBody(@FromEntry Arguments law, Address address, Page page, FieldsInBody inBody) {}

    record Batch(
            Address address,
            Page page,

            @Param(value = "The spec of a variate or a vector. Without one, uniforms.", example = "exponential(rate=2)")
            @Nullable
            String distribution,

            @Param(value = "How many rows, each in the next replication.", min = 1, example = "3") @Nullable
            Long replications,

            @Param(value = "How many rows, each in the next substream.", min = 1) @Nullable
            Long substreams,

            @Param(value = "A row in each of these substreams, with slashes between them, as in arrivals/service.")
            @Nullable
            String names) {}
}
