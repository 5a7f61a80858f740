package dev.wellspring.server.integrals;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.address.Address;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.montecarlo.Estimate;
import dev.wellspring.montecarlo.Integral;
import dev.wellspring.montecarlo.Integrator;
import dev.wellspring.parallel.Parallel;
import dev.wellspring.server.platform.limits.Admission;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.Origin;
import dev.wellspring.server.platform.settings.Addresses;
import dev.wellspring.server.values.ValueService;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Monte Carlo integrals. */
@Service
public class IntegralService {
    public static final List<Parameter> QUERY = Parameter.concat(
            Addresses.POSITION,
            List.of(Parameter.integer("count", "How many points to draw.", 2, Parameter.MAX_EXACT)
                    .orElse("100000")));

    public static final List<Parameter> BODY = List.of(
            Parameter.text("integrand", "An expression in the variables of bounds.")
                    .withExample("4"),
            Parameter.text("region", "A condition. Points where it is false count as 0.")
                    .optional()
                    .withExample("x^2+y^2<=1"),
            Parameter.flag(
                    "antitheticPairs", "Average each point with its mirror image, which doubles the evaluations."),
            Parameter.number("confidence", "The level of the confidence interval.")
                    .within(0.5, 0.999999)
                    .orElse("0.95"),
            Parameter.integer("trace", "How many earlier estimates to give, for a plot of convergence.", 0, 1000)
                    .orElse("0"),
            Parameter.integer("points", "How many of the first points to give, for a plot.", 0, 10_000)
                    .orElse("0"));

    public static final List<Parameter> BOUND = List.of(
            Parameter.text("variable", "The variable's name.").withExample("x"),
            Parameter.number("min", "Its lower end.")
                    .within(-Parameter.MAX_SCALE, Parameter.MAX_SCALE)
                    .withExample("0"),
            Parameter.number("max", "Its upper end.")
                    .within(-Parameter.MAX_SCALE, Parameter.MAX_SCALE)
                    .withExample("1"));

    private final Addresses addresses;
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
            @Nullable List<Estimate.Stage> trace,
            @Nullable List<Estimate.Point> points,
            @JsonUnwrapped Origin origin) {}

    public IntegralService(Addresses addresses, Limits limits, Throughput throughput) {
        this.addresses = addresses;
        this.limits = limits;
        this.throughput = throughput;
    }

    public IntegralResult integrate(Arguments arguments, List<Map<String, String>> bounds, Admission.Work budget) {
        Integral integral = Integral.parse(
                arguments.text("integrand"),
                arguments.textOrNull("region"),
                bounds.stream().map(IntegralService::bound).toList(),
                arguments.flag("antitheticPairs"));
        Address address = addresses.parse(arguments);
        long count = arguments.whole("count");
        Limits.require(count, bounds.size(), limits.maxValues(), "maxValues");
        double confidence = arguments.number("confidence");
        Integrator integrator = new Integrator(integral, address, count, confidence, budget);
        budget.admit(address, integrator.outputs());
        Estimate estimate =
                integrator.estimate(arguments.integer("trace"), arguments.integer("points"), Parallel.CORES);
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
                estimate.trace().isEmpty() ? null : estimate.trace(),
                estimate.points().isEmpty() ? null : estimate.points(),
                Origin.of(address, integrator.outputs(), "/v1/integrals", ValueService.counted(count)));
    }

    private static Integral.Bound bound(Map<String, String> fields) {
        return new Spec("bound", fields)
                .build("bounds", BOUND, a -> new Integral.Bound(a.text("variable"), a.number("min"), a.number("max")));
    }
}
