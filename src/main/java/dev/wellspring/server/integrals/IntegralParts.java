package dev.wellspring.server.integrals;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.montecarlo.Integral;
import dev.wellspring.montecarlo.Integrator;
import dev.wellspring.montecarlo.SamplingDesign;
import dev.wellspring.montecarlo.Totals;
import dev.wellspring.parallel.PartitionedWork;
import dev.wellspring.server.platform.reply.Link;
import io.micrometer.core.instrument.Counter;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An integral as the parts of a job: one for each slice, or one for all where the generator cannot jump. */
final class IntegralParts implements PartitionedWork<IntegralParts.Part, IntegralResult> {
    record Part(List<Integrator.Slice> slices) {
        long points() {
            return slices.stream()
                    .flatMap(slice -> slice.slabs().stream())
                    .mapToLong(slab -> slab.whole().count())
                    .sum();
        }
    }

    private final IntegralRequest request;
    private final Integral integral;
    private final Counter values;

    IntegralParts(IntegralRequest request, Integral integral, Counter values) {
        this.request = request;
        this.integral = integral;
        this.values = values;
    }

    @Override
    public Class<Part> partType() {
        return Part.class;
    }

    @Override
    public double[] costs() {
        Integrator integrator = integrator(request.design(), Budget.UNLIMITED);
        return DoubleStream.generate(() -> 1)
                .limit(integrator.isDivisible() ? integrator.slices() : 1)
                .toArray();
    }

    @Override
    public long bytes() {
        return request.bytes();
    }

    @Override
    public Part run(int index, Budget budget) {
        budget.reserve(bytes());
        Integrator integrator = integrator(request.design(), budget);
        IntStream slices = integrator.isDivisible() ? IntStream.of(index) : IntStream.range(0, integrator.slices());
        Part part =
                new Part(slices.mapToObj(slice -> integrator.slice(slice, 1)).toList());
        values.increment((double) part.points());
        return part;
    }

    /**
     * With random points, the leading finished slices give an estimate with a smaller count. Quasi-random points give
     * none until all slices are finished.
     */
    @Override
    public @Nullable IntegralResult result(NavigableMap<Integer, Part> finished) {
        List<Part> first = IntStream.iterate(0, finished::containsKey, i -> i + 1)
                .mapToObj(finished::get)
                .toList();
        long count = first.stream().mapToLong(Part::points).sum();
        SamplingDesign whole = request.design();
        if (count == 0 || (count < whole.count() && whole.points() != null)) {
            return null;
        }
        Integrator integrator = integrator(
                new SamplingDesign(
                        count, whole.points(), whole.runs(), whole.confidence(), whole.traced(), whole.shown()),
                Budget.UNLIMITED);
        Totals totals = integrator.totals();
        first.forEach(part -> part.slices().forEach(totals::add));
        return IntegralResult.of(
                request, totals.estimate(), integrator.outputs(), new Link.Target(Link.Kind.INTEGRALS, ""));
    }

    private Integrator integrator(SamplingDesign design, Budget budget) {
        return new Integrator(integral, request.address(), design, budget);
    }
}
