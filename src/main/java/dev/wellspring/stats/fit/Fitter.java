package dev.wellspring.stats.fit;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Law;
import dev.wellspring.data.Tally;
import dev.wellspring.stats.resolution.ProbabilityCells;
import dev.wellspring.stats.resolution.Recording;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits one law by maximum likelihood. The parameters that its spec gives are held fixed. */
public final class Fitter {
    private final Estimator estimator;
    private final Map<String, String> given;
    private final List<FreeParameter> unknowns;
    private final List<Parameter> declared;

    /** {@code parameter} is the one whose value was the spec. */
    public Fitter(Spec spec, String parameter) {
        this(Estimators.of(spec).orElseGet(() -> Estimators.ALL.get(spec.name(), parameter)), spec, parameter);
    }

    Fitter(Estimator estimator, Spec spec, String parameter) {
        this.estimator = estimator;
        given = spec.arguments();
        declared = estimator.parameters();
        unknowns = estimator.unknowns().stream()
                .filter(unknown -> !given.containsKey(unknown.name()))
                .toList();
        Map<String, String> complete = new HashMap<>(given);
        unknowns.forEach(unknown -> complete.put(unknown.name(), "1"));
        new Spec(spec.name(), complete).build(parameter, declared, arguments -> arguments);
    }

    public Estimator estimator() {
        return estimator;
    }

    public boolean hasUnknowns() {
        return !unknowns.isEmpty();
    }

    /** Whether some value is in range only by its interval, as a time of 0.0 is for a gamma law. */
    public boolean needsIntervals(Tally values, Recording recording) {
        return DoubleStream.of(values.min(), values.max(), 0)
                .anyMatch(x -> values.indexOf(x) >= 0
                        && !estimator.range().contains(x)
                        && !Double.isNaN(estimator.range().middle(x, recording)));
    }

    /** Values that the law cannot give under any parameters are left out, for the test to name. */
    public Fit fit(Tally all, @Nullable Recording recording) {
        Estimator.Range range = estimator.range();
        Tally values =
                all.where(x -> recording == null ? range.contains(x) : !Double.isNaN(range.middle(x, recording)));
        if (values.distinct() < Math.min(2, unknowns.size()) || values.size() < 2) {
            throw cannotFit(
                    values.size() < all.size()
                            ? "its values are " + range.words() + ", and too few of the data are."
                            : "the data have too few different values.");
        }
        Tally middles = recording == null ? values : values.moved(x -> range.middle(x, recording));
        double[] start = unknowns.stream()
                .mapToDouble(unknown -> unknown.start().applyAsDouble(middles))
                .toArray();
        boolean closed = estimator.search() == Estimator.Search.CLOSED_FORM;
        boolean settled = closed
                && recording == null
                && unknowns.size() == estimator.unknowns().size();
        double[] best = settled ? start : search(values, recording, start, Estimators.spread(middles));
        Law law = lawOrNull(best);
        double logLikelihood =
                law == null ? Double.NaN : meanLogLikelihood(law, values, recording) * (double) values.size();
        if (law == null || !Double.isFinite(logLikelihood)) {
            throw cannotFit("no parameters within its limits" + (given.isEmpty() ? "" : ", beside those given,")
                    + " could give these data.");
        }
        Map<String, Double> estimates = new LinkedHashMap<>();
        IntStream.range(0, best.length)
                .forEach(i -> estimates.put(unknowns.get(i).name(), best[i]));
        return new Fit(law, new Spec(estimator.id(), arguments(best)), estimates, logLikelihood);
    }

    private double[] search(Tally values, @Nullable Recording recording, double[] start, double spread) {
        int[] searched = IntStream.range(0, start.length)
                .filter(i -> recording != null || unknowns.get(i).kind() != FreeParameter.Kind.END)
                .toArray();
        UnaryOperator<double[]> parameters = distances -> {
            double[] moved = start.clone();
            for (int k = 0; k < searched.length; k++) {
                int i = searched[k];
                double unit = recording != null && unknowns.get(i).kind() == FreeParameter.Kind.END
                        ? recording.resolution().gapAt(start[i])
                        : spread;
                moved[i] = unknowns.get(i).moved(start[i], distances[k], unit);
            }
            return moved;
        };
        return parameters.apply(Maximiser.of(
                distances -> CurrentBudget.releasingAfter(() -> {
                    CurrentBudget.step();
                    Law law = lawOrNull(parameters.apply(distances));
                    return law == null ? Double.NaN : meanLogLikelihood(law, values, recording);
                }),
                new double[searched.length],
                estimator.search() != Estimator.Search.ROUGH || recording != null));
    }

    private static double meanLogLikelihood(Law law, Tally values, @Nullable Recording recording) {
        return values.mean(new ProbabilityCells(law, recording)::logChance);
    }

    List<FreeParameter> unknowns() {
        return unknowns;
    }

    @Nullable
    Law lawOrNull(double[] estimates) {
        try {
            return estimator
                    .family()
                    .factory()
                    .apply(new Arguments(arguments(estimates), declared))
                    .law()
                    .orElseThrow();
        } catch (BadInputException outOfLimits) {
            return null;
        }
    }

    /** In their declared order. */
    Map<String, String> arguments(double[] estimates) {
        Map<String, String> arguments = new LinkedHashMap<>();
        declared.forEach(parameter -> arguments.put(parameter.name(), given.get(parameter.name())));
        IntStream.range(0, estimates.length)
                .forEach(i -> arguments.put(unknowns.get(i).name(), Numerals.show(estimates[i])));
        arguments.values().removeIf(Objects::isNull);
        return arguments;
    }

    private BadInputException cannotFit(String why) {
        return new BadInputException("distribution", estimator.id() + " cannot be fitted: " + why);
    }
}
