package dev.wellspring.server.values;

import dev.wellspring.core.variate.Family;
import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.bind.Entry;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.openapi.Fails;
import dev.wellspring.server.platform.openapi.Yields;
import dev.wellspring.server.platform.reply.ByteReply;
import dev.wellspring.server.platform.reply.ValueKind;
import dev.wellspring.server.platform.reply.ValueReply;
import io.swagger.v3.oas.annotations.Operation;
import java.util.Set;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Uniforms, raw outputs, bytes, variates and vectors. */
@RestController
class ValueController {
    private final ValueService values;

    ValueController(ValueService values) {
        this.values = values;
    }

    @GetMapping("/v1/uniforms")
    @Operation(tags = "values", operationId = "uniforms", summary = "Doubles in [0, 1).")
    @Yields(ValueKind.REALS)
    @Fails(503)
    ValueReply uniforms(@Bind ValueRequests.Uniforms request, RequestBudget budget) {
        return values.uniforms(request, budget);
    }

    @GetMapping("/v1/raw")
    @Operation(tags = "values", operationId = "raw", summary = "The generator's integer outputs, as strings.")
    @Yields(ValueKind.RAW_OUTPUTS)
    @Fails(503)
    ValueReply raw(@Bind ValueRequests.Outputs request, RequestBudget budget) {
        return values.raw(request, budget);
    }

    @GetMapping("/v1/bytes")
    @Operation(tags = "values", operationId = "rawBytes", summary = "The byte stream. With a seed, it honours Range.")
    @Fails({416, 503})
    ByteReply bytes(@Bind ValueRequests.Bytes request) {
        return values.bytes(request);
    }

    @GetMapping("/v1/variates")
    @Operation(
            tags = "variates",
            operationId = "variatesOfSpec",
            summary = "The same values as a law's own route gives, for a whole spec.")
    @Yields(ValueKind.REALS)
    @Fails(503)
    ValueReply variatesOfSpec(@Bind ValueRequests.VariatesOfSpec request, RequestBudget budget) {
        return values.variates(request, budget);
    }

    @GetMapping("/v1/variates/{name}")
    @Operation(tags = "variates")
    @Fails(503)
    ValueReply variates(
            @Entry(FamilyEntries.Scalars.class) Family<?> family,
            @Bind ValueRequests.Variates request,
            RequestBudget budget) {
        return values.variates(family, request, Set.of(), budget);
    }

    @PostMapping("/v1/variates/{name}")
    @Operation(tags = "variates")
    @Fails({413, 503})
    ValueReply variatesFromBody(
            @Entry(FamilyEntries.Scalars.class) Family<?> family,
            @Bind ValueRequests.VariatesFromBody request,
            RequestBudget budget) {
        return values.variates(
                family,
                new ValueRequests.Variates(request.law(), request.address(), request.page()),
                request.inBody().names(),
                budget);
    }

    @GetMapping("/v1/vectors/{name}")
    @Operation(tags = "vectors")
    @Fails(503)
    ValueReply vectors(
            @Entry(FamilyEntries.Vectors.class) Family<?> family,
            @Bind ValueRequests.Variates request,
            RequestBudget budget) {
        return variates(family, request, budget);
    }

    @PostMapping("/v1/vectors/{name}")
    @Operation(tags = "vectors")
    @Fails({413, 503})
    ValueReply vectorsFromBody(
            @Entry(FamilyEntries.Vectors.class) Family<?> family,
            @Bind ValueRequests.VariatesFromBody request,
            RequestBudget budget) {
        return variatesFromBody(family, request, budget);
    }
}
