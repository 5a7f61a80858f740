package dev.wellspring.stats.fit;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.data.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A law that starts at an unknown point. Where its density is infinite at its start, the likelihood grows without bound as that
 * point nears the least value (Cheng and Amin, JRSS B 45, 1983). The shift is then put one typical gap below that value.
 *
 * @param by null where the shift is to be estimated
 */
record ShiftedTemplate(PlainTemplate law, @Nullable Double by, boolean byWasEstimated) implements Template {
    private static final int GAPS = 5;

    static Template of(Spec spec, String parameter) {
        String inner = spec.arguments().get("of");
        String by = spec.arguments().get("by");
        if (inner == null || spec.arguments().size() > (by == null ? 1 : 2)) {
            throw new BadInputException(parameter, "takes a law and perhaps its shift, as in shifted(of=gamma).");
        }
        return new ShiftedTemplate(
                new PlainTemplate(new Fitter(Spec.parse(parameter, inner), parameter)),
                by == null ? null : Numerals.real(parameter, by),
                by == null);
    }

    @Override
    public List<String> names() {
        return Stream.concat(law.names().stream(), byWasEstimated ? Stream.of("by") : Stream.empty())
                .toList();
    }

    @Override
    public boolean isDiscrete() {
        return law.isDiscrete();
    }

    @Override
    public List<double[]> starts(Evidence data) {
        double least = data.leastUpper();
        DoubleStream shifts = by != null
                ? DoubleStream.of(by)
                : isDiscrete()
                        ? DoubleStream.of(0, 1, 2, 3)
                                .map(below -> least
                                        - below
                                        - (law.fitter().estimator().range() == Estimator.Range.TRIALS ? 1 : 0))
                        : startsAtTheLeast(data)
                                ? DoubleStream.of(least)
                                : DoubleStream.of(0.05, 1)
                                        .map(below ->
                                                Math.min(least, data.typical().min()) - below * data.spread());
        return shifts.boxed()
                .flatMap(shift -> law.start(data.typical().moved(x -> x - shift), false).stream()
                        .map(start -> byWasEstimated
                                ? DoubleStream.concat(Arrays.stream(start), DoubleStream.of(shift))
                                        .toArray()
                                : start))
                .toList();
    }

    /** The shift moves on the logarithm of its distance from the least value. */
    @Override
    public double[] moved(double[] start, double[] steps, Evidence data) {
        int own = law.names().size();
        double[] moved = Arrays.copyOf(law.moved(Arrays.copyOf(start, own), steps, data), start.length);
        if (byWasEstimated) {
            moved[own] = by != null || isDiscrete()
                    ? start[own]
                    : data.leastUpper() - (data.leastUpper() - start[own]) * Math.exp(steps[own]);
        }
        return moved;
    }

    @Override
    public @Nullable Chances chances(double[] values) {
        Chances inner = law.chances(Arrays.copyOf(values, law.names().size()));
        double shift = shift(values);
        return inner == null ? null : (lower, upper) -> inner.log(lower - shift, upper - shift);
    }

    @Override
    public String spec(double[] values) {
        return "shifted(of=" + law.spec(Arrays.copyOf(values, law.names().size())) + ",by="
                + Numerals.show(shift(values)) + ")";
    }

    @Override
    public boolean isRegular(int parameter, double[] values, Evidence data) {
        return parameter < law.names().size()
                ? law.isRegular(parameter, values, data)
                : by == null && !isDiscrete() && !startsAtTheLeast(data);
    }

    @Override
    public boolean isDegenerate(double[] values, Evidence data) {
        return by == null
                && !isDiscrete()
                && !startsAtTheLeast(data)
                && data.leastUpper() - shift(values) < 1e-3 * gap(data);
    }

    @Override
    public Optional<Template> fallback(Evidence data) {
        return by != null
                ? Optional.empty()
                : Optional.of(new ShiftedTemplate(law, data.leastUpper() - gap(data), true));
    }

    private static double gap(Evidence data) {
        Tally values = data.typical();
        int gaps = Math.min(GAPS, values.distinct() - 1);
        return (values.value(gaps) - values.min()) / gaps;
    }

    /** The exponential density is finite at its start, so the least value is the likeliest shift. */
    private boolean startsAtTheLeast(Evidence data) {
        return law.fitter().estimator().id().equals("exponential") && !data.rounded() && !data.isCensored();
    }

    private double shift(double[] values) {
        return by != null ? by : values[values.length - 1];
    }
}
