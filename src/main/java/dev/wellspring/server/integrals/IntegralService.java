package dev.wellspring.server.integrals;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.address.Address;
import dev.wellspring.montecarlo.Design;
import dev.wellspring.montecarlo.Estimate;
import dev.wellspring.montecarlo.Integral;
import dev.wellspring.montecarlo.Integrator;
import dev.wellspring.parallel.Parallel;
import dev.wellspring.server.platform.bind.Components;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.platform.reply.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Monte Carlo integrals. */
@Service
class IntegralService {

    /** Held for one variable in one randomisation, at most. */
    private static final int BYTES_PER_SCRAMBLING = 2000;

    private final Limits limits;
    private final Throughput throughput;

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
            @JsonUnwrapped Origin origin) {}

    IntegralService(Limits limits, Throughput throughput) {
        this.limits = limits;
        this.throughput = throughput;
    }

    IntegralResult integrate(IntegralRequest request, RequestBudget budget) {
        Integral integral = request.integral();
        Address address = request.address();
        long count = request.count();
        Limits.require(count, integral.bounds().size(), limits.maxValues(), "maxValues");
        double confidence = request.confidence();
        Design design = request.design();
        budget.admit(
                address,
                address.algorithm().hasCostlyLength()
                        ? Long.MAX_VALUE
                        : count * integral.bounds().size());
        budget.reserve(
                design.points() == null
                        ? 0
                        : (long) BYTES_PER_SCRAMBLING
                                * design.runs()
                                * integral.bounds().size());
        Integrator integrator = new Integrator(integral, address, design, budget);
        Estimate estimate = integrator.estimate(Parallel.CORES);
        throughput.values(address.id(), "integrals").increment((double) count);
        Estimate.Stage result = estimate.result();
        return new IntegralResult(
                result.estimate(),
                result.standardError(),
                result.confidenceInterval(),
                confidence,
                estimate.hits(),
                count,
                integral.antitheticPairs() ? 2 * count : count,
                integral.volume(),
                Components.label(request.sampling()),
                design.points() == null ? null : design.runs(),
                estimate.warnings(),
                estimate.trace().isEmpty() ? null : estimate.trace(),
                estimate.points().isEmpty() ? null : estimate.points(),
                Origin.of(address, integrator.outputs(), Link.counted(count)));
    }
}
