package dev.wellspring.stats.fit;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.core.variate.Law;
import dev.wellspring.data.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A mixture whose weights and components are estimated together. Its likelihood has several maxima, and grows without bound as
 * a component closes in on one value (McLachlan and Peel, Finite Mixture Models, 2000). So it starts from several fixed splits of
 * the sorted data, and a maximum with a spike is not accepted.
 *
 * @param atom the value of a constant first component; null if there is none
 */
record MixtureTemplate(@Nullable Double atom, List<PlainTemplate> components) implements Template {
    private static final int MOST_COMPONENTS = 6;
    private static final double LEAST_VALUES = 3;

    static Template of(Spec spec, String parameter) {
        String list = spec.arguments().get("of");
        List<Spec> parts = list == null
                ? List.of()
                : Spec.items(list, MOST_COMPONENTS + 1).stream()
                        .map(each -> Spec.parse(parameter, each))
                        .toList();
        List<Spec> atoms =
                parts.stream().filter(part -> part.name().equals("constant")).toList();
        if (spec.arguments().size() > 1 || parts.size() < 2 || parts.size() > MOST_COMPONENTS || atoms.size() > 1) {
            throw new BadInputException(
                    parameter,
                    "takes from 2 to " + MOST_COMPONENTS
                            + " laws, of which one may be a constant, and no weights, as in mixture(of=normal:normal).");
        }
        List<PlainTemplate> laws = parts.stream()
                .filter(part -> !atoms.contains(part))
                .map(part -> new PlainTemplate(new Fitter(part, parameter)))
                .toList();
        if (laws.stream().map(PlainTemplate::isDiscrete).distinct().count() > 1) {
            throw new BadInputException(parameter, "must mix only discrete laws or only continuous ones.");
        }
        return new MixtureTemplate(
                atoms.isEmpty()
                        ? null
                        : Numerals.real(parameter, atoms.get(0).arguments().getOrDefault("value", "0")),
                laws);
    }

    /** The weights of all parts but the last come first. */
    @Override
    public List<String> names() {
        int first = parts() - components.size() + 1;
        return Stream.concat(
                        IntStream.range(1, parts()).mapToObj(part -> "weight" + part),
                        IntStream.range(0, components.size())
                                .boxed()
                                .flatMap(i -> components.get(i).names().stream().map(name -> name + (first + i))))
                .toList();
    }

    @Override
    public boolean isDiscrete() {
        return components.get(0).isDiscrete();
    }

    @Override
    public List<double[]> starts(Evidence data) {
        Double constant = atom;
        Tally rest = constant == null ? data.typical() : data.typical().where(x -> x != constant);
        int count = components.size();
        if (rest.distinct() < 2) {
            return List.of();
        }
        double atomShare = Math.max(0.01, (1 - (double) rest.size() / data.size()) * (isDiscrete() ? 0.7 : 1));
        List<double[]> starts = new ArrayList<>();
        for (double[] cuts : splits(rest, count)) {
            List<Tally> slices = IntStream.range(0, count)
                    .mapToObj(i -> rest.where(x -> (i == 0 || x > cuts[i - 1]) && (i == count - 1 || x <= cuts[i])))
                    .toList();
            List<double[]> own = IntStream.range(0, count)
                    .boxed()
                    .flatMap(i -> components.get(i).start(slices.get(i), false).stream())
                    .toList();
            if (own.size() == count) {
                DoubleStream shares = slices.stream()
                        .mapToDouble(slice ->
                                (double) slice.size() / (double) rest.size() * (constant == null ? 1 : 1 - atomShare));
                starts.add(DoubleStream.concat(
                                DoubleStream.concat(
                                                constant == null ? DoubleStream.empty() : DoubleStream.of(atomShare),
                                                shares)
                                        .limit(parts() - 1L),
                                own.stream().flatMapToDouble(Arrays::stream))
                        .toArray());
            }
        }
        return starts;
    }

    /** At quantiles that lean low, are even or lean high, and where Lloyd's k-means ends. */
    private static List<double[]> splits(Tally values, int count) {
        List<double[]> splits = new ArrayList<>(DoubleStream.of(1, 2.2, 0.3)
                .limit(count == 1 ? 1 : 3)
                .mapToObj(power -> IntStream.range(1, count)
                        .mapToDouble(i ->
                                values.ranked((long) ((double) values.size() * Math.pow((double) i / count, power))))
                        .toArray())
                .toList());
        double[] cuts = IntStream.range(1, count)
                .mapToDouble(i -> values.min() + (values.max() - values.min()) * i / count)
                .toArray();
        for (int round = 0; round < 8 && count > 1; round++) {
            double[] sums = new double[count];
            double[] sizes = new double[count];
            for (int i = 0, part = 0; i < values.distinct(); i++) {
                while (part < count - 1 && values.value(i) > cuts[part]) {
                    part++;
                }
                sums[part] += values.count(i) * values.value(i);
                sizes[part] += values.count(i);
            }
            Arrays.setAll(
                    cuts,
                    i -> sizes[i] > 0 && sizes[i + 1] > 0
                            ? (sums[i] / sizes[i] + sums[i + 1] / sizes[i + 1]) / 2
                            : cuts[i]);
        }
        if (count > 1) {
            splits.add(cuts);
        }
        return splits;
    }

    @Override
    public double[] moved(double[] start, double[] steps, Evidence data) {
        double[] weights = weights(start);
        IntStream.range(0, parts() - 1).forEach(i -> weights[i] *= Math.exp(steps[i]));
        double total = Arrays.stream(weights).sum();
        return DoubleStream.concat(
                        Arrays.stream(weights, 0, parts() - 1).map(weight -> weight / total),
                        IntStream.range(0, components.size())
                                .boxed()
                                .flatMapToDouble(i ->
                                        Arrays.stream(components.get(i).moved(own(start, i), own(steps, i), data))))
                .toArray();
    }

    @Override
    public @Nullable Chances chances(double[] values) {
        double[] weights = weights(values);
        List<Chances> laws = IntStream.range(0, components.size())
                .mapToObj(i -> components.get(i).chances(own(values, i)))
                .filter(Objects::nonNull)
                .toList();
        if (laws.size() < components.size() || Arrays.stream(weights).anyMatch(weight -> !(weight > 0))) {
            return null;
        }
        int first = parts() - components.size();
        Double constant = atom;
        boolean discrete = isDiscrete();
        return (lower, upper) -> {
            boolean onAtom =
                    constant != null && (lower == upper ? lower == constant : lower < constant && constant <= upper);
            double sum = onAtom ? weights[0] : 0;
            // A density adds nothing to the probability of a single value.
            for (int i = 0; i < laws.size() && !(onAtom && lower == upper && !discrete); i++) {
                sum += weights[first + i] * Math.exp(laws.get(i).log(lower, upper));
            }
            return Math.log(sum);
        };
    }

    @Override
    public String spec(double[] values) {
        return Stream.concat(
                                Stream.ofNullable(atom).map(value -> "constant(value=" + Numerals.show(value) + ")"),
                                IntStream.range(0, components.size())
                                        .mapToObj(i -> components.get(i).spec(own(values, i))))
                        .collect(Collectors.joining(":", "mixture(of=", ",weights="))
                + Arrays.stream(weights(values)).mapToObj(Numerals::show).collect(Collectors.joining(":")) + ")";
    }

    @Override
    public boolean isRegular(int parameter, double[] values, Evidence data) {
        return true;
    }

    @Override
    public boolean isDegenerate(double[] values, Evidence data) {
        double[] weights = weights(values);
        return IntStream.range(0, components.size()).anyMatch(i -> {
            Law law = components.get(i).fitter().lawOrNull(own(values, i));
            if (law == null || weights[parts() - components.size() + i] * data.size() < LEAST_VALUES) {
                return true;
            }
            double from = law.quantile(0.02);
            double to = law.quantile(0.98);
            return !isDiscrete()
                    && (to - from < 1e-3 * data.spread()
                            || data.typical().where(x -> x >= from && x <= to).distinct() < LEAST_VALUES);
        });
    }

    private int parts() {
        return components.size() + (atom == null ? 0 : 1);
    }

    private double[] weights(double[] values) {
        double[] weights = Arrays.copyOf(values, parts());
        weights[parts() - 1] = 1 - Arrays.stream(values, 0, parts() - 1).sum();
        return weights;
    }

    /** One component's part of all the parameters. */
    private double[] own(double[] all, int component) {
        int from = parts()
                - 1
                + components.stream()
                        .limit(component)
                        .mapToInt(each -> each.names().size())
                        .sum();
        return Arrays.copyOfRange(
                all, from, from + components.get(component).names().size());
    }
}
