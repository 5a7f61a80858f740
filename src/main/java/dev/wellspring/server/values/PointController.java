package dev.wellspring.server.values;

import dev.wellspring.core.points.PointType;
import dev.wellspring.server.platform.bind.Bind;
import dev.wellspring.server.platform.bind.Entry;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.openapi.Fails;
import dev.wellspring.server.platform.openapi.Yields;
import dev.wellspring.server.platform.reply.ValueKind;
import dev.wellspring.server.platform.reply.ValueReply;
import io.swagger.v3.oas.annotations.Operation;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Quasi-random points. */
@RestController
class PointController {
    private final PointService points;

    PointController(PointService points) {
        this.points = points;
    }

    @GetMapping("/v1/points/{kind}")
    @Operation(tags = "points")
    @Yields(ValueKind.POINTS)
    @Fails({413, 503})
    ValueReply points(
            @Entry(PointEntries.class) PointType type, @Bind PointService.PointRequest request, RequestBudget budget) {
        return points.points(type, request, budget);
    }
}
