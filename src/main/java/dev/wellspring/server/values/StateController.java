package dev.wellspring.server.values;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.address.Address;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.bind.Param;
import dev.wellspring.server.platform.http.Revalidation;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.reply.Origin;
import io.swagger.v3.oas.annotations.Operation;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** A generator's state at an address. */
@RestController
class StateController {
    record StateRequest(
            Address address,

            @Param(
                    value = "It has no effect, and is taken so that any link to values can be asked about.",
                    orElse = "10")
            long count) {}

    /** {@code state} has its components between commas. {@code position} is the number of the next output. */
    record State(
            String state,
            String position,
            @Nullable String substreamIndex,
            @JsonUnwrapped Origin origin) {}

    @GetMapping("/v1/state")
    @Operation(tags = "values", operationId = "state", summary = "The generator's state at an address.")
    @Nullable
    State state(@Bind StateRequest request, Revalidation cache, RequestBudget budget) {
        Address address = request.address();
        budget.admit(address, 0);
        address.outputLimit().require(0);
        return cache.immutable(
                address,
                () -> new State(
                        Numerals.join(address.algorithm().state(address.seed(), address.position()), ","),
                        address.position().toString(),
                        address.seed().isEmpty()
                                ? null
                                : address.substreamOrFirst().index().toString(),
                        Origin.of(address, 0, Map.of())));
    }
}
