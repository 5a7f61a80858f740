package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.PValues;
import dev.wellspring.stats.battery.CountChart;
import dev.wellspring.stats.battery.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Rows that are each an order of the same items.
 *
 * @param decks each has the items' numbers, from 0, in their natural order
 */
record ShuffleSuite(int[][] decks, List<String> items, Budget budget) implements Suite {
    static final int MOST_ITEMS = 1024;
    private static final String SATTOLO =
            " That is Sattolo's algorithm, which makes only cycles: the random index must be allowed to equal i.";

    @Override
    public Shape shape() {
        return Shape.SHUFFLES;
    }

    @Override
    public long size() {
        return decks.length;
    }

    @Override
    public String hypothesis() {
        return "independent shuffles of " + items.size() + " items, with every order equally likely";
    }

    @Override
    public Optional<CountChart> chart() {
        return items.size() > CountChart.MOST_COLUMNS
                ? Optional.empty()
                : Optional.of(new CountChart(
                        "Each item by its position",
                        "position",
                        CountChart.names(items.size(), at -> Integer.toString(at + 1)),
                        items,
                        placed(),
                        (double) decks.length / items.size()));
    }

    /** How often each item is at each position. */
    private long[][] placed() {
        long[][] placed = new long[items.size()][items.size()];
        for (int[] deck : decks) {
            for (int at = 0; at < deck.length; at++) {
                placed[deck[at]][at]++;
            }
        }
        return placed;
    }

    @Override
    public String assumptions() {
        return "";
    }

    @Override
    public String hiddenBias(double alpha) {
        return "one item at one position could be "
                + Tails.hiddenBias(decks.length, 1.0 / items.size(), (double) items.size() * items.size(), alpha);
    }

    @Override
    public void run(Consumer<Check> report) {
        int size = items.size();
        budget.reserve(5L * Long.BYTES * size * size);
        long[][] placed = placed();
        long[] followed = new long[size * size];
        for (int[] deck : decks) {
            CurrentBudget.step();
            for (int at = 0; at < size; at++) {
                followed[deck[Math.max(0, at - 1)] * size + deck[at]] += at > 0 ? 1 : 0;
            }
        }
        positions(placed).forEach(report);
        new ShuffleBugs(placed, decks.length).all().forEach(report);
        if (size > 2) {
            report.accept(fixedPoints(
                    "fixed-points",
                    IntStream.range(0, size)
                            .mapToLong(item -> placed[item][item])
                            .sum(),
                    decks.length,
                    "its sorted position"));
            report.accept(fixedPoints(
                    "fixed-since-last",
                    sinceLast((before, deck) -> IntStream.range(0, size)
                            .filter(at -> deck[at] == before[at])
                            .count()),
                    decks.length - 1,
                    "the position that it had in the row before"));
            neighbours(followed).forEach(report);
        }
        report.accept(parity());
        orders().forEach(report);
    }

    /** Each row holds every item once, so Pearson's statistic is too large by N / (N - 1). */
    private List<Check> positions(long[][] placed) {
        int size = items.size();
        long[] cells = Arrays.stream(placed).flatMapToLong(Arrays::stream).toArray();
        ChiSquareClasses classes = ChiSquareClasses.equal(cells);
        double factor = (size - 1.0) / size;
        double degrees = (size - 1.0) * (size - 1);
        double statistic = classes.statistic() * factor;
        Extreme worst = Extreme.ofCounts(cells, decks.length, 1.0 / size);
        Supplier<String> finding = () -> "Items favour some positions: "
                + BadInputException.quote(items.get(worst.first() / size)) + " is at position "
                + (worst.first() % size + 1) + " in " + cells[worst.first()] + " rows, where "
                + Check.about((double) decks.length / size) + " is expected."
                + (cells[worst.first()] == decks.length ? " It never moves, so the loop may stop one short." : "");
        double sounder = decks.length >= 5 * size
                ? PValues.chiSquare(classes.deviance() * factor, degrees)
                : Tails.confirmation(classes, degrees);
        // Whatever order the deck starts in, Sattolo's algorithm keeps each item from one position.
        long barred = Arrays.stream(placed)
                .filter(row -> Arrays.stream(row).anyMatch(count -> count == 0))
                .count();
        double byChance = size * Math.pow(1 - 1.0 / size, decks.length);
        boolean cyclic = barred == size
                && Arrays.stream(cells).filter(count -> count == 0).count() < size * (1.2 + 2 * byChance)
                && byChance < 0.5;
        return List.of(
                Check.of(
                        "barred-positions",
                        (double) barred,
                        cyclic ? Math.pow(byChance, size / 2.0) : 1,
                        Check.Defect.KNOWN_BUG,
                        () -> "Each item has one position at which it never is, which is probably where it started."
                                + SATTOLO),
                new Check(
                        Outcome.oneSided("positions", statistic, PValues.chiSquare(statistic, degrees))
                                .confirmedBy(sounder),
                        Check.Defect.POSITION,
                        0,
                        finding),
                Check.of(
                        "most-extreme-position",
                        (double) cells[worst.first()],
                        worst.pValue(),
                        cells[worst.first()] == decks.length ? Check.Defect.STUCK : Check.Defect.POSITION,
                        finding));
    }

    /** A fair shuffle leaves one item in place on average, and their number is nearly Poisson. */
    private static Check fixedPoints(String test, long count, int rows, String place) {
        return Check.of(
                test,
                (double) count,
                PValues.poisson(count, rows),
                count == 0 ? Check.Defect.KNOWN_BUG : Check.Defect.NEIGHBOURS,
                () -> count == 0
                        ? "No item ever stays at " + place + "." + SATTOLO
                        : "An item is at " + place + " " + count + " times, where " + Check.about(rows)
                                + " is expected.");
    }

    private List<Check> neighbours(long[] followed) {
        int size = items.size();
        long sorted = IntStream.range(1, size)
                .mapToLong(item -> followed[(item - 1) * size + item])
                .sum();
        int[] next = new int[size];
        long kept = sinceLast((before, deck) -> {
            IntStream.range(0, size).forEach(at -> next[before[at]] = at + 1 < size ? before[at + 1] : -1);
            return IntStream.range(1, size)
                    .filter(at -> next[deck[at - 1]] == deck[at])
                    .count();
        });
        double each = (size - 1.0) / size;
        int[] pairs = IntStream.range(0, followed.length)
                .filter(pair -> pair / size != pair % size)
                .toArray();
        Extreme worst = Extreme.ofCounts(
                Arrays.stream(pairs).mapToLong(pair -> followed[pair]).toArray(), decks.length, 1.0 / size);
        int pair = pairs[worst.first()];
        return List.of(
                Check.of(
                                "neighbours",
                                (double) sorted,
                                PValues.poisson(sorted, each * decks.length),
                                Check.Defect.NEIGHBOURS,
                                () -> "Items that are neighbours in sorted order stay together " + sorted
                                        + " times, where " + Check.about(each * decks.length)
                                        + " is expected. Cuts, or too few swaps, do this.")
                        .withEffect(1),
                Check.of(
                        "neighbours-since-last",
                        (double) kept,
                        PValues.poisson(kept, each * (decks.length - 1)),
                        Check.Defect.NEIGHBOURS,
                        () -> "Neighbours in one row stay together in the next " + kept + " times, where "
                                + Check.about(each * (decks.length - 1)) + " is expected."),
                Check.of(
                        "most-extreme-neighbours",
                        (double) followed[pair],
                        worst.pValue(),
                        Check.Defect.NEIGHBOURS,
                        () -> BadInputException.quote(items.get(pair / size)) + " is followed by "
                                + BadInputException.quote(items.get(pair % size)) + " in " + followed[pair]
                                + " rows, where " + Check.about((double) decks.length / size) + " is expected."));
    }

    private Check parity() {
        int[] odd = Arrays.stream(decks).mapToInt(ShuffleSuite::parityOf).toArray();
        long count = Arrays.stream(odd).sum();
        long changes =
                IntStream.range(1, odd.length).filter(i -> odd[i] != odd[i - 1]).count();
        double overall = PValues.binomial(count, odd.length, 0.5);
        double between = PValues.binomial(changes, odd.length - 1L, 0.5);
        return Check.of(
                "parity",
                (double) count,
                PValues.amongSeveral(Math.min(overall, between), 2),
                Check.Defect.PARITY,
                () -> (overall <= between
                                ? count + " of the " + odd.length + " orders are odd permutations"
                                : "The parity changes " + changes + " times in " + (odd.length - 1))
                        + ", where half is expected. A fixed number of swaps, none of an item with itself, does this.");
    }

    private List<Check> orders() {
        long[] keys = Arrays.stream(decks)
                .mapToLong(deck -> Arrays.stream(deck).asLongStream().reduce(0, RepeatTests::hash))
                .toArray();
        double possible = Math.min(
                1e300, IntStream.rangeClosed(1, items.size()).asDoubleStream().reduce(1, (a, b) -> a * b));
        RepeatTests repeats = new RepeatTests(keys, "order", budget);
        List<Check> checks = new ArrayList<>(List.of(repeats.ofTheLast()));
        repeats.replay().ifPresent(checks::add);
        if (possible >= decks.length) {
            checks.add(repeats.duplicates(possible, false));
        } else {
            long[] seen = Arrays.stream(keys)
                    .boxed()
                    .collect(Collectors.groupingBy(key -> key, Collectors.counting()))
                    .values()
                    .stream()
                    .mapToLong(Long::longValue)
                    .toArray();
            checks.add(Check.ofCounts(
                    "orders",
                    ChiSquareClasses.equal(Arrays.copyOf(seen, (int) possible)),
                    Check.Defect.FREQUENCY,
                    () -> "The orders are not equally likely: " + seen.length + " of the " + (int) possible
                            + " occur, the commonest "
                            + Arrays.stream(seen).max().orElseThrow() + " times, where "
                            + Check.about(decks.length / possible) + " is expected."));
        }
        return checks;
    }

    private long sinceLast(ToLongBiFunction<int[], int[]> count) {
        return IntStream.range(1, decks.length)
                .mapToLong(row -> count.applyAsLong(decks[row - 1], decks[row]))
                .sum();
    }

    /** A cycle of k items takes k - 1 swaps. */
    private static int parityOf(int[] deck) {
        BitSet seen = new BitSet(deck.length);
        int cycles = 0;
        for (int start = 0; start < deck.length; start = seen.nextClearBit(start), cycles++) {
            for (int at = start; !seen.get(at); at = deck[at]) {
                seen.set(at);
            }
        }
        return (deck.length - cycles) % 2;
    }
}
