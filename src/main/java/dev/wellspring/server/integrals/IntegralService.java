package dev.wellspring.server.integrals;

import dev.wellspring.core.address.Address;
import dev.wellspring.montecarlo.Estimate;
import dev.wellspring.montecarlo.Integral;
import dev.wellspring.montecarlo.Integrator;
import dev.wellspring.montecarlo.SamplingDesign;
import dev.wellspring.parallel.Parallel;
import dev.wellspring.parallel.PartitionedWork;
import dev.wellspring.server.platform.bind.RequestTypes;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.Link;
import java.util.List;
import org.springframework.stereotype.Service;

/** Monte Carlo integrals, at once or as the parts of a job. */
@Service
public class IntegralService {
    private final Limits limits;
    private final Throughput throughput;
    private final RequestTypes requests;

    IntegralService(Limits limits, Throughput throughput, RequestTypes requests) {
        this.limits = limits;
        this.throughput = throughput;
        this.requests = requests;
    }

    IntegralResult integrate(IntegralRequest request, RequestBudget budget) {
        Integral integral = checked(request);
        Address address = request.address();
        SamplingDesign design = request.design();
        budget.admit(
                address,
                address.algorithm().hasCostlyLength()
                        ? Long.MAX_VALUE
                        : design.count() * integral.bounds().size());
        budget.reserve(request.bytes());
        Integrator integrator = new Integrator(integral, address, design, budget);
        Estimate estimate = integrator.estimate(Parallel.CORES);
        throughput.values(address.id(), "integrals").increment((double) design.count());
        return IntegralResult.of(request, estimate, integrator.outputs(), Link.Target.SAME_ROUTE);
    }

    /** The query and the body are those of the direct route. */
    public PartitionedWork<?, IntegralResult> parts(String query, String body) {
        IntegralRequest request = requests.bind(IntegralRequest.class, List.of(), query, body);
        return new IntegralParts(
                request, checked(request), throughput.values(request.address().id(), "integrals"));
    }

    private Integral checked(IntegralRequest request) {
        Integral integral = request.integral();
        Limits.require(request.count(), integral.bounds().size(), limits.maxValues(), "maxValues");
        return integral;
    }
}
