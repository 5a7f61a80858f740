package dev.wellspring.server.values;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.wellspring.core.address.Address;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.OutputEstimate;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.core.variate.Variate;
import dev.wellspring.core.variate.registry.Distributions;
import dev.wellspring.parallel.Parallel;
import dev.wellspring.server.platform.bind.Param;
import dev.wellspring.server.platform.limits.Limits;
import dev.wellspring.server.platform.limits.RequestBudget;
import dev.wellspring.server.platform.metrics.Throughput;
import dev.wellspring.server.platform.reply.Link;
import dev.wellspring.server.platform.reply.Origin;
import dev.wellspring.stats.Histogram;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Counts values in constant memory, on all the cores where the generator can jump. */
@Service
class HistogramService {
    /** The number of values in one parallel task. It is even, so that no pair of normals is split. */
    private static final int PIECE = 1 << 22;

    /** A range that the caller leaves open cuts off this much of an endless tail. */
    private static final double TAIL = 0.0005;

    record Request(
            Address address,

            @Param(value = "The spec of a variate.", orElse = "uniform", example = "normal")
            String distribution,

            @Param(value = "How many values to count.", min = 1, orElse = "10000")
            long count,

            @Param(value = "How many equal bins.", min = 1, max = 10_000, orElse = "10")
            int bins,

            @Param(
                    value = "The first edge. Without it, the law's lower end, or its 0.0005 quantile.",
                    min = -Parameter.MAX_SCALE,
                    max = Parameter.MAX_SCALE)
            @Nullable
            Double min,

            @Param(
                    value = "The last edge, which its bin includes. Without it, as for min.",
                    min = -Parameter.MAX_SCALE,
                    max = Parameter.MAX_SCALE)
            @Nullable
            Double max,

            @Param(
                    value = "Count only the last of each so many values. 2 gives the sines of box-muller.",
                    min = 1,
                    max = 1000,
                    orElse = "1")
            int every) {}

    /** The expected counts are left out where the law is not known. */
    public record HistogramResult(
            String distribution,
            long count,
            double[] edges,
            long[] counts,
            double @Nullable [] expected,
            long below,
            long above,
            @Nullable Double expectedBelow,
            @Nullable Double expectedAbove,
            @JsonUnwrapped Origin origin) {}

    private final Limits limits;
    private final Throughput throughput;

    HistogramService(Limits limits, Throughput throughput) {
        this.limits = limits;
        this.throughput = throughput;
    }

    HistogramResult count(Request request, RequestBudget budget) {
        Address address = request.address();
        Variate variate = Distributions.parse(Distributions.SCALARS, "distribution", request.distribution());
        variate.requireUsable(address);
        Limits.require(request.count(), request.every(), limits.maxValues(), "maxValues");
        long values = request.count() * request.every();
        budget.admit(address, values);
        Optional<Law> law = variate.distribution().law();
        double min = request.min() != null ? request.min() : end(law, "min");
        double max = request.max() != null ? request.max() : end(law, "max");
        Histogram histogram = new Histogram(min, max, request.bins());
        Sampler sampler = variate.samplers().get();
        boolean fixed = sampler.outputs(values) != Sampler.VARIES;
        long consumed = sampler.outputs(values);
        if (fixed && sampler.isMemoryless() && address.jumpsQuickly()) {
            address.outputLimit().require(consumed);
            Parallel.run(Math.toIntExact((values + PIECE - 1) / PIECE), Parallel.CORES, piece -> {
                long first = (long) piece * PIECE;
                long count = Math.min(PIECE, values - first);
                Histogram part = new Histogram(min, max, request.bins());
                Source source = address.plus(sampler.outputs(first)).open(sampler.outputs(count));
                fill(part, variate.samplers().get(), source.watchedBy(budget::check), first, count, request.every());
                histogram.add(part);
            });
        } else {
            Source source = fixed
                    ? address.open(consumed)
                    : address.openFor(OutputEstimate.of(address, variate.samplers(), values, 1));
            fill(histogram, sampler, source.watchedBy(budget::check), 0, values, request.every());
            consumed = source.consumed();
        }
        throughput.values(address.id(), "histograms").increment((double) values);
        Optional<double[]> expected = law.map(known -> histogram.expected(known, request.count(), budget));
        return new HistogramResult(
                variate.spec().toString(),
                request.count(),
                histogram.edges(),
                histogram.counts(),
                expected.map(all -> Arrays.copyOfRange(all, 1, all.length - 1)).orElse(null),
                histogram.below(),
                histogram.above(),
                expected.map(all -> all[0]).orElse(null),
                expected.map(all -> all[all.length - 1]).orElse(null),
                Origin.of(address, consumed, replay(request, variate, min, max)));
    }

    /** {@code first} is the number of values that come before these. */
    private static void fill(Histogram histogram, Sampler sampler, Source source, long first, long count, int every) {
        double[] block = new double[Source.BLOCK];
        for (long done = 0; done < count; done += block.length) {
            int n = (int) Math.min(block.length, count - done);
            sampler.fill(source, block, n);
            histogram.add(block, every - 1 - (int) ((first + done) % every), n, every);
        }
    }

    private static double end(Optional<Law> known, String name) {
        Law law = known.orElseThrow(
                () -> new BadInputException(name, "is required, since the range of this distribution is not known."));
        double end = name.equals("min") ? law.least() : law.greatest();
        // A discrete law with no upper bound reports 2^53 as its greatest value.
        return Math.abs(end) < Parameter.MAX_EXACT ? end : law.quantile(name.equals("min") ? TAIL : 1 - TAIL);
    }

    private static Map<String, String> replay(Request request, Variate variate, double min, double max) {
        Map<String, String> query = Link.counted(request.count());
        query.put("distribution", variate.spec().toString());
        query.put("bins", Integer.toString(request.bins()));
        query.put("min", Numerals.show(min));
        query.put("max", Numerals.show(max));
        query.put("every", Integer.toString(request.every()));
        return query;
    }
}
