package dev.wellspring.montecarlo;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.variate.continuous.StudentT;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds up an integral's slices, in order, and gives the estimate with its interval. */
public final class Totals {
    private final Integral integral;
    private final SamplingDesign design;
    private final int kept;
    private final List<String> ofGenerator;
    private final Moments[] runs;

    /** For each traced size, the moments of every run up to it. */
    private final NavigableMap<Long, List<Moments>> traced = new TreeMap<>();

    private final List<Estimate.Point> points = new ArrayList<>();
    private @Nullable IntervalEvidence evidence;

    Totals(Integral integral, SamplingDesign design, int kept, List<String> ofGenerator) {
        this.integral = integral;
        this.design = design;
        this.kept = kept;
        this.ofGenerator = ofGenerator;
        runs = new Moments[design.runs()];
        Arrays.fill(runs, Moments.NONE);
    }

    public void add(Integrator.Slice slice) {
        for (Integrator.Slab slab : slice.slabs()) {
            for (Moments prefix : slab.prefixes()) {
                Moments soFar = runs[slab.run()].plus(prefix);
                traced.computeIfAbsent(soFar.count(), size -> new ArrayList<>()).add(soFar);
            }
            runs[slab.run()] = runs[slab.run()].plus(slab.whole());
            points.addAll(slab.points());
        }
        evidence = evidence == null ? slice.evidence() : evidence.plus(slice.evidence(), kept);
    }

    public Estimate estimate() {
        IntervalEvidence seen = Objects.requireNonNull(evidence);
        IntervalDiagnosis diagnosis = new IntervalDiagnosis(integral, design, seen);
        Estimate.Stage plain = stage(List.of(runs));
        Estimate.Stage result = new Estimate.Stage(
                plain.count(),
                plain.estimate(),
                plain.standardError(),
                diagnosis.widened(
                        plain, Arrays.stream(runs).mapToDouble(Moments::mean).toArray()));
        List<Estimate.Stage> trace =
                new ArrayList<>(traced.values().stream().map(this::stage).toList());
        if (!trace.isEmpty()) {
            trace.set(trace.size() - 1, result);
        }
        return new Estimate(
                result,
                seen.hits(),
                trace,
                points,
                Stream.concat(diagnosis.warnings().stream(), ofGenerator.stream())
                        .toList());
    }

    /** Takes the standard error from single points if they are random, and from run means if quasi-random. */
    private Estimate.Stage stage(List<Moments> ofRuns) {
        long count = ofRuns.stream().mapToLong(Moments::count).sum();
        Moments moments = design.points() == null
                ? ofRuns.get(0)
                : Moments.of(ofRuns.stream().mapToDouble(Moments::mean).toArray(), ofRuns.size());
        double estimate = integral.volume() * moments.mean();
        double error = integral.volume() * moments.standardError();
        double margin = -error
                * new StudentT(Math.min(1e9, (double) (moments.count() - 1))).quantile((1 - design.confidence()) / 2);
        if (!Double.isFinite(Math.abs(estimate) + margin)) {
            throw new BadInputException(
                    "integrand", "is so large over these bounds that the estimate or its error overflows.");
        }
        if (moments.mean() != 0
                && Math.abs(moments.mean()) < 1e-140
                && moments.squares() < Double.MIN_NORMAL
                && count == design.count()) {
            throw new BadInputException(
                    "integrand", "is so small that its variance underflows. Multiply it by a constant.");
        }
        return new Estimate.Stage(count, estimate, error, new double[] {estimate - margin, estimate + margin});
    }
}
