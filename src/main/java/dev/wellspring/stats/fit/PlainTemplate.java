package dev.wellspring.stats.fit;

import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.LogTails;
import dev.wellspring.data.Tally;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One law that has an estimator. */
record PlainTemplate(Fitter fitter) implements Template {
    /** A probability below this has lost its digits in the difference of two CDFs. */
    private static final double ACCURATE = 1e-10;

    @Override
    public List<String> names() {
        return fitter.unknowns().stream().map(FreeParameter::name).toList();
    }

    @Override
    public boolean isDiscrete() {
        return fitter.estimator().range().isDiscrete();
    }

    @Override
    public List<double[]> starts(Evidence data) {
        return start(data.typical(), data.isCensored() || data.rounded()).stream()
                .toList();
    }

    /** {@code roomy} moves the ends of a range outwards, since values that are not exact may lie beyond them. */
    Optional<double[]> start(Tally values, boolean roomy) {
        Tally inRange = values.where(x -> fitter.estimator().range().contains(isDiscrete() ? Math.rint(x) : x));
        if (inRange.distinct() < Math.min(2, Math.max(1, names().size()))) {
            return Optional.empty();
        }
        return Optional.of(fitter.unknowns().stream()
                .mapToDouble(unknown -> {
                    double start = unknown.start().applyAsDouble(inRange);
                    double margin = !roomy || unknown.kind() != FreeParameter.Kind.END || isDiscrete()
                            ? 0
                            : unknown.name().equals("scale") ? 0.1 * start : 0.1 * inRange.sd();
                    return unknown.name().equals("max") ? start + margin : start - margin;
                })
                .toArray());
    }

    @Override
    public double[] moved(double[] start, double[] steps, Evidence data) {
        double spread = data.spread();
        return IntStream.range(0, start.length)
                .mapToDouble(i -> isFixedEnd(i, data)
                        ? start[i]
                        : fitter.unknowns().get(i).moved(start[i], steps[i], spread))
                .toArray();
    }

    @Override
    public @Nullable Chances chances(double[] values) {
        Law law = fitter.lawOrNull(values);
        return law == null
                ? null
                : (lower, upper) -> lower == upper ? law.logDensity(lower) : logBetween(law, lower, upper);
    }

    @Override
    public String spec(double[] values) {
        return new Spec(fitter.estimator().id(), fitter.arguments(values)).toString();
    }

    @Override
    public boolean isRegular(int parameter, double[] values, Evidence data) {
        return fitter.unknowns().get(parameter).kind() != FreeParameter.Kind.END
                && fitter.estimator().search() != Estimator.Search.ROUGH
                && !(fitter.estimator().id().equals("laplace")
                        && names().get(parameter).equals("location"));
    }

    /** The end of a range is the extreme value itself, where that is known exactly. */
    private boolean isFixedEnd(int parameter, Evidence data) {
        return fitter.unknowns().get(parameter).kind() == FreeParameter.Kind.END
                && (isDiscrete() || !data.isCensored() && !data.rounded());
    }

    private static double logBetween(Law law, double lower, double upper) {
        double chance = (upper == Double.POSITIVE_INFINITY ? 1 : law.cdf(upper))
                - (lower == Double.NEGATIVE_INFINITY ? 0 : law.cdf(lower));
        if (chance > ACCURATE || law.isDiscrete()) {
            return Math.log(chance);
        }
        double from = Math.max(lower, law.least());
        double to = Math.min(upper, law.greatest());
        return !(from < to)
                ? Double.NEGATIVE_INFINITY
                : Double.isInfinite(to)
                        ? LogTails.above(law, from)
                        : Double.isInfinite(from)
                                ? LogTails.below(law, to)
                                : law.logDensity(from / 2 + to / 2) + Math.log(to - from);
    }
}
