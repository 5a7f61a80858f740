package dev.wellspring.core.variate.composed;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.Elementary;
import dev.wellspring.core.math.OrderedBits;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.core.variate.BlockSampler;
import dev.wellspring.core.variate.Family;
import dev.wellspring.core.variate.Law;
import dev.wellspring.core.variate.Method;
import dev.wellspring.core.variate.Sampler;
import dev.wellspring.core.variate.Variate;
import dev.wellspring.core.variate.discrete.FiniteDiscrete;
import dev.wellspring.core.variate.discrete.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One of several laws, picked by weight. */
public final class Mixture implements Law {
    private final List<Variate> variates;
    private final Law[] laws;
    private final double[] shares;
    private final Law picker;

    public static Family<Mixture> family(NestedSpecs parts) {
        return Family.of(
                        "mixture",
                        Family.Group.CUSTOM,
                        "One of several laws, picked by weight.",
                        a -> of(a, parts),
                        Parameter.specs("of", "The specs of the components.")
                                .withExample("normal(mean=5),normal(mean=12,sd=2)"),
                        Parameter.numbers(
                                        "weights",
                                        "One for each component, on any scale. Without them, all are equally likely.")
                                .within(0, Parameter.MAX_SCALE)
                                .optional()
                                .withExample("7,3"))
                .method(Method.onUniforms(
                        "composition",
                        "One uniform picks the component as discrete would, and the next inverts it.",
                        "2",
                        Mixture::composition))
                .method(Method.inversion())
                .tabulated()
                .limits(NestedSpecs.LIMITS);
    }

    private static Mixture of(Arguments arguments, NestedSpecs parts) {
        List<Variate> all = parts.of("of", arguments.specs("of"));
        all.forEach(variate -> variate.inverse("of"));
        double[] weights = arguments.has("weights")
                ? Weights.weights("weights", arguments.numbers("weights"))
                : all.stream().mapToDouble(each -> 1).toArray();
        if (weights.length != all.size()) {
            throw new BadInputException(
                    "weights", "has " + weights.length + " elements, but there are " + all.size() + " components.");
        }
        int[] possible =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
        return new Mixture(
                Arrays.stream(possible).mapToObj(all::get).toList(),
                Arrays.stream(possible).mapToDouble(i -> weights[i]).toArray());
    }

    private Mixture(List<Variate> variates, double[] weights) {
        this.variates = variates;
        laws = variates.stream().map(variate -> variate.inverse("of")).toArray(Law[]::new);
        double total = Weights.total(weights);
        shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
        picker = FiniteDiscrete.weighted(
                IntStream.range(0, laws.length).asDoubleStream().toArray(), weights);
    }

    @Override
    public double cdf(double x) {
        return x >= greatest() ? 1 : Math.min(1, average(i -> laws[i].cdf(x)));
    }

    @Override
    public double survival(double x) {
        return average(i -> laws[i].survival(x));
    }

    /** Of a mixed law, the density of its continuous part. */
    @Override
    public double density(double x) {
        boolean discrete = isDiscrete();
        return average(i -> laws[i].isDiscrete() == discrete ? laws[i].density(x) : 0);
    }

    @Override
    public double logDensity(double x) {
        double[] logs =
                Arrays.stream(laws).mapToDouble(law -> law.logDensity(x)).toArray();
        double top = Arrays.stream(logs).max().orElseThrow();
        return Double.isFinite(top) ? top + Elementary.log(average(i -> Elementary.exp(logs[i] - top))) : top;
    }

    @Override
    public double quantile(double u) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Law law : laws) {
            double x = law.quantile(u);
            low = Math.min(low, x);
            high = Math.max(high, x);
        }
        // The slack keeps a uniform that sits exactly on a step from rounding onto the next.
        double level = isDiscrete() ? u * (1 - 0x1p-50) : u;
        return OrderedBits.least(low, high, x -> average(i -> laws[i].cdf(x)) >= level);
    }

    @Override
    public boolean canGive(double x) {
        return Arrays.stream(laws).anyMatch(law -> law.canGive(x));
    }

    @Override
    public double least() {
        return Arrays.stream(laws).mapToDouble(Law::least).min().orElseThrow();
    }

    @Override
    public double greatest() {
        return Arrays.stream(laws).mapToDouble(Law::greatest).max().orElseThrow();
    }

    @Override
    public boolean isIntegral() {
        return Arrays.stream(laws).allMatch(Law::isIntegral);
    }

    @Override
    public boolean isDiscrete() {
        return Arrays.stream(laws).allMatch(Law::isDiscrete);
    }

    @Override
    public boolean isMixed() {
        return !isDiscrete() && Arrays.stream(laws).anyMatch(law -> law.isDiscrete() || law.isMixed());
    }

    @Override
    public Optional<MeanAndVariance> moments() {
        double[] means = variates.stream()
                .mapToDouble(variate -> variate.mean().orElse(Double.NaN))
                .toArray();
        double mean = average(i -> means[i]);
        return Optional.of(new MeanAndVariance(
                mean,
                average(i -> variates.get(i).variance().orElse(Double.NaN) + (means[i] - mean) * (means[i] - mean))));
    }

    private Sampler composition() {
        return new BlockSampler(2, (source, trials, values, count) -> {
            for (int i = 0; i < count; i++) {
                CurrentBudget.step();
                Law law = laws[(int) picker.invert(source.nextUniform())];
                values[i] = law.invert(source.nextUniform());
            }
        });
    }

    private double average(IntToDoubleFunction ofComponent) {
        CurrentBudget.step();
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            sum += shares[i] * ofComponent.applyAsDouble(i);
        }
        return sum;
    }
}
