package dev.wellspring.stats.resolution;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/** Looks for a grid that is coarser than the way in which some values were printed: halves, k / 256, minutes as hours. */
final class GridSearch {
    /** A grid is accepted if the log probability that continuous values would fit it by chance is below this. */
    private static final double BY_CHANCE = -20;

    /**
     * A looser threshold for a few distinct values that each occur many times, since they cannot reach the usual one.
     */
    private static final double BY_CHANCE_WITH_TIES = -4;

    private static final int LONGEST_WORD = 48;

    /** The most steps in the smallest gap between values. */
    private static final int MOST_PARTS = 2048;

    private final double[] values;
    private final @Nullable ResolutionCandidate printed;
    private final double threshold;

    /** {@code values} are the distinct ones, in order, among {@code count}. */
    GridSearch(double[] values, long count, @Nullable ResolutionCandidate printed) {
        this.values = values;
        this.printed = printed;
        threshold = values.length >= 4 && count >= 10L * values.length ? BY_CHANCE_WITH_TIES : BY_CHANCE;
    }

    /** Returns the grids that fit the values, those with the simplest steps first. */
    Stream<ResolutionCandidate> find() {
        return Stream.of(multiples(), binary(), fromGaps()).flatMap(Optional::stream);
    }

    /** Decimals whose differences share a factor. */
    private Optional<ResolutionCandidate> multiples() {
        if (printed == null
                || !(printed.resolution() instanceof Grid fine)
                || !(fine.steps(values[values.length - 1]) - fine.steps(values[0]) < 0x1p53)) {
            return Optional.empty();
        }
        double first = Math.rint(fine.steps(values[0]));
        long factor = Arrays.stream(values)
                .mapToLong(x -> (long) (Math.rint(fine.steps(x)) - first))
                .reduce(0, ArithmeticUtils::gcd);
        if (factor < 2 || -(values.length - 1) * Math.log((double) factor) > threshold) {
            return Optional.empty();
        }
        double origin = Math.floorMod((long) first, factor) / fine.denominator();
        double parts = fine.denominator() / (double) factor;
        boolean binary = origin == 0 && parts > 4 && parts == Math.rint(parts) && Long.bitCount((long) parts) == 1;
        return Optional.of(ResolutionCandidate.onGrid(
                binary ? new Grid(1, parts, 0) : new Grid((double) factor, fine.denominator(), origin),
                printed.slack()));
    }

    /** Tries the grids k / 2^b and k / (2^b - 1) directly, since they can be too fine to find from the gaps. */
    private Optional<ResolutionCandidate> binary() {
        for (int bits = 2; bits <= LONGEST_WORD; bits++) {
            for (long parts : new long[] {(1L << bits) - 1, 1L << bits}) {
                Grid grid = new Grid(1, (double) parts, 0);
                ResolutionCandidate candidate = ResolutionCandidate.onGrid(grid, this::error);
                if (candidate.holdsAll(values) && logChance(grid, this::error) < threshold) {
                    return Optional.of(candidate);
                }
            }
        }
        return Optional.empty();
    }

    /** Tries the smallest gap divided by 1, 2, 3 and so on as the step. */
    private Optional<ResolutionCandidate> fromGaps() {
        double noise = 2
                * Arrays.stream(values)
                        .map(x -> error(x) + ResolutionCandidate.ULPS * Math.ulp(x))
                        .max()
                        .orElseThrow();
        double[] spans = DoubleStream.concat(
                        IntStream.range(1, values.length).mapToDouble(i -> values[i] - values[i - 1]),
                        Arrays.stream(values).map(x -> x - values[0]))
                .filter(span -> span > 0)
                .sorted()
                .toArray();
        for (int parts = 1; parts <= MOST_PARTS && spans[0] / parts > 4 * noise; parts++) {
            Optional<ResolutionCandidate> found = refine(spans, parts, noise).stream()
                    .mapToObj(step -> through(step, noise))
                    .flatMap(Optional::stream)
                    .findAny();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Each span that is a whole number of steps gives the step more exactly, and so lets a longer span be counted. */
    private static OptionalDouble refine(double[] spans, int parts, double noise) {
        double step = spans[0] / parts;
        double doubt = noise / parts;
        for (double span : spans) {
            double steps = Math.rint(span / step);
            double allowed = steps * doubt + noise;
            if (allowed > step / 2 || Math.abs(span - steps * step) > allowed) {
                return OptionalDouble.empty();
            }
            step = span / steps;
            doubt = noise / steps;
        }
        return OptionalDouble.of(step);
    }

    /** The simplest grid with about this step that the values lie on. */
    private Optional<ResolutionCandidate> through(double step, double noise) {
        double parts = Math.max(1, Math.rint(1 / step));
        double origin = values[0] - step * Math.floor(values[0] / step);
        return Stream.of(new Grid(1, parts, 0), new Grid(1, parts, 0.5 / parts), new Grid(step, 1, origin))
                .filter(grid -> Math.abs(grid.step() / step - 1) < 0.01
                        && logChance(grid, x -> noise) - 2 * Math.log(2 * noise / step) < threshold)
                .map(grid -> ResolutionCandidate.onGrid(grid, x -> noise))
                .filter(candidate -> candidate.holdsAll(values))
                .findFirst();
    }

    /**
     * The log probability that the values fit the grid by chance. It ignores round values, which lie on many grids, and
     * values that would probably fit anyway.
     */
    private double logChance(Grid grid, DoubleUnaryOperator error) {
        Grid round = printed != null && printed.resolution() instanceof Grid fine
                ? new Grid(10, fine.denominator(), 0)
                : Grid.ofDecimals(2);
        return Arrays.stream(values)
                .filter(x -> round.miss(x) > 1e-4 * round.step())
                .map(x -> 2 * (error.applyAsDouble(x) + ResolutionCandidate.ULPS * Math.ulp(x)) / grid.step())
                .filter(chance -> chance < 0.6)
                .map(Math::log)
                .sum();
    }

    private double error(double x) {
        return printed == null ? 0 : printed.error(x);
    }
}
