package dev.wellspring.server.integrals;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.montecarlo.Estimate;
import dev.wellspring.montecarlo.Integral;
import dev.wellspring.server.platform.bind.Components;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.platform.reply.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code hits} counts the evaluations inside the region, out of {@code evaluations}. */
public record IntegralResult(
        double estimate,
        double standardError,
        double[] confidenceInterval,
        double confidence,
        long hits,
        long count,
        long evaluations,
        double volume,
        String sampling,
        @Nullable Integer randomisations,
        List<String> warnings,
        @Nullable List<Estimate.Stage> trace,
        @Nullable List<Estimate.Point> points,
        @JsonUnwrapped Origin origin) {

    /** {@code outputs} is the number of generator outputs that the integral consumed. */
    static IntegralResult of(IntegralRequest request, Estimate estimate, long outputs, Link.Target replay) {
        Integral integral = request.integral();
        Estimate.Stage result = estimate.result();
        long count = result.count();
        return new IntegralResult(
                result.estimate(),
                result.standardError(),
                result.confidenceInterval(),
                request.confidence(),
                estimate.hits(),
                count,
                integral.antitheticPairs() ? 2 * count : count,
                integral.volume(),
                Components.label(request.sampling()),
                request.design().points() == null ? null : request.design().runs(),
                estimate.warnings(),
                estimate.trace().isEmpty() ? null : estimate.trace(),
                estimate.points().isEmpty() ? null : estimate.points(),
                Origin.of(request.address(), outputs, Link.counted(count)).replayedAt(replay));
    }
}
