package dev.wellspring.stats.resolution;

import dev.wellspring.core.generator.Source;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.NumberList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the resolution of recorded values: first how they were printed or stored, then any coarser grid beneath that. It
 * guesses from a few thousand values, and checks the guess on all.
 */
public final class ResolutionFinder {
    private static final int JUDGED = 4096;
    private static final int GUESSES = 12;

    /** Beyond this a double's own rounding would pass for more digits. */
    private static final int MOST_DIGITS = 12;

    /** What another way of printing must gain over fixed decimals, in {@link ResolutionCandidate#logGaps}. */
    private static final double CONVINCING = 7;

    private ResolutionFinder() {}

    /** Empty for values with all the digits of a double, and for values that are all the same. */
    public static Optional<Resolution> find(NumberList values, Budget budget) {
        if (!(values.min() < values.max())) {
            return Optional.empty();
        }
        long taken = Math.min(values.size(), JUDGED);
        double[] judged = DoubleStream.concat(
                        LongStream.range(0, taken)
                                .mapToDouble(i ->
                                        values.get(i < taken / 2 || taken < JUDGED ? i : i * (values.size() / taken))),
                        DoubleStream.of(values.min(), values.max()))
                .toArray();
        for (int guess = 0; guess < GUESSES; guess++) {
            Optional<ResolutionCandidate> candidate = guess(
                    Arrays.stream(judged).map(x -> x + 0.0).sorted().distinct().toArray(), taken);
            OptionalDouble exception =
                    candidate.isEmpty() ? OptionalDouble.empty() : firstException(values, candidate.get(), budget);
            if (exception.isEmpty()) {
                return candidate.map(ResolutionCandidate::resolution);
            }
            judged = DoubleStream.concat(Arrays.stream(judged), exception.stream())
                    .toArray();
        }
        return Optional.empty();
    }

    /** A coarser resolution that nearly all values have, as when a few were typed with more digits. */
    public static Optional<Resolution> prevailing(NumberList values, @Nullable Resolution found) {
        return ofRepeated(values, found).or(() -> fewerDecimals(values, found));
    }

    /** If nearly all values are repeated, finds the resolution of the repeated ones, which leaves out strays. */
    private static Optional<Resolution> ofRepeated(NumberList values, @Nullable Resolution found) {
        double[] judged = LongStream.range(0, Math.min(values.size(), JUDGED))
                .mapToDouble(values::get)
                .sorted()
                .toArray();
        NumberList repeated = new NumberList(Budget.UNLIMITED);
        IntStream.range(0, judged.length)
                .filter(i ->
                        (i > 0 && judged[i - 1] == judged[i]) || (i + 1 < judged.length && judged[i + 1] == judged[i]))
                .forEach(i -> repeated.add(judged[i]));
        if (judged.length < 30 || (double) repeated.size() < 0.9 * judged.length) {
            return Optional.empty();
        }
        double middle = judged[judged.length / 2];
        return find(repeated, Budget.UNLIMITED)
                .filter(coarser -> found == null || coarser.gapAt(middle) > 1.5 * found.gapAt(middle));
    }

    private static Optional<Grid> fewerDecimals(NumberList values, @Nullable Resolution found) {
        double[] judged = LongStream.range(0, Math.min(values.size(), JUDGED))
                .mapToDouble(values::get)
                .filter(x -> x != 0)
                .toArray();
        return IntStream.rangeClosed(0, 4)
                .mapToObj(Grid::ofDecimals)
                .filter(grid -> judged.length >= 30
                        && (found == null
                                || grid.step() > 5 * Math.max(found.gapAt(values.min()), found.gapAt(values.max()))))
                .filter(grid -> Arrays.stream(judged)
                                .filter(x -> grid.miss(x) <= Math.ulp(x))
                                .count()
                        > 0.8 * judged.length)
                .findFirst();
    }

    private static OptionalDouble firstException(NumberList values, ResolutionCandidate candidate, Budget budget) {
        for (long i = 0; i < values.size(); i++) {
            if (i % Source.BLOCK == 0) {
                budget.check();
            }
            if (!candidate.holds().test(values.get(i))) {
                return OptionalDouble.of(values.get(i));
            }
        }
        return OptionalDouble.empty();
    }

    private static Optional<ResolutionCandidate> guess(double[] distinct, long count) {
        // Short decimals are printed floats too, but under so fine a resolution any grid would seem beyond chance.
        List<ResolutionCandidate> printed = new ArrayList<>();
        Stream.of(decimals(distinct), significant(distinct), float32(distinct))
                .flatMap(Optional::stream)
                .filter(candidate -> printed.isEmpty()
                        || candidate.logGaps(distinct) > printed.get(0).logGaps(distinct) + CONVINCING)
                .forEachOrdered(printed::add);
        Stream<ResolutionCandidate> grids = printed.isEmpty()
                ? new GridSearch(distinct, count, null).find()
                : printed.stream().flatMap(print -> new GridSearch(distinct, count, print).find());
        return coarsest(
                Stream.concat(coarsest(printed.stream(), distinct, 0).stream(), grids),
                distinct,
                0.1 * distinct.length);
    }

    /** Picks the coarsest candidate. A later one replaces an earlier one only if it is coarser by the margin. */
    private static Optional<ResolutionCandidate> coarsest(
            Stream<ResolutionCandidate> candidates, double[] distinct, double margin) {
        return candidates.reduce(
                (best, other) -> other.logGaps(distinct) > best.logGaps(distinct) + margin ? other : best);
    }

    private static Optional<ResolutionCandidate> decimals(double[] distinct) {
        double largest = Math.max(-distinct[0], distinct[distinct.length - 1]);
        boolean floats = Arrays.stream(distinct).allMatch(x -> x == (float) x);
        for (int places = 0;
                places == 0 || (places <= 22 && largest * Math.pow(10, places) < 10 * Math.pow(10, MOST_DIGITS));
                places++) {
            Grid grid = Grid.ofDecimals(places);
            // The difference of two clock readings carries the error of both, and 0.1 as a float is 0.10000000149.
            double slack = floats && 16 * Math.ulp((float) largest) < grid.step()
                    ? Math.ulp((float) largest) / 2
                    : places <= 6 ? 1e-5 * grid.step() : 0;
            ResolutionCandidate candidate = ResolutionCandidate.onGrid(grid, x -> slack);
            if (grid.nearest(distinct[0]) < grid.nearest(distinct[distinct.length - 1])
                    && candidate.holdsAll(distinct)) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    private static Optional<ResolutionCandidate> significant(double[] distinct) {
        return IntStream.rangeClosed(1, MOST_DIGITS)
                .mapToObj(SignificantDigits::new)
                .map(digits -> new ResolutionCandidate(digits, x -> 0, digits::holds))
                .filter(candidate -> candidate.holdsAll(distinct))
                .findFirst();
    }

    private static Optional<ResolutionCandidate> float32(double[] distinct) {
        Float32 single = new Float32();
        return Optional.of(new ResolutionCandidate(single, x -> Math.abs(x - (float) x), single::holds))
                .filter(candidate -> candidate.holdsAll(distinct));
    }
}
