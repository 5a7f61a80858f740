package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.PValues;
import dev.wellspring.stats.battery.CountChart;
import dev.wellspring.stats.battery.Outcome;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Rows of k different numbers out of N, as a lottery draws them.
 *
 * @param draws each number less the least of the range
 * @param name the name of such a number
 */
record DrawSuite(int[][] draws, int numbers, IntFunction<String> name, String assumptions, Budget budget)
        implements Suite {
    static final int MOST_NUMBERS = 1 << 20;
    private static final int MOST_FOR_PAIRS = 1024;

    @Override
    public Shape shape() {
        return Shape.DRAWS;
    }

    @Override
    public long size() {
        return draws.length;
    }

    @Override
    public String hypothesis() {
        return "independent draws of " + drawn() + " different numbers out of " + numbers
                + ", with every set equally likely";
    }

    @Override
    public Optional<CountChart> chart() {
        return CountChart.ofClasses("How often each number is drawn", "number", counts(), name);
    }

    private long[] counts() {
        long[] counts = new long[numbers];
        Arrays.stream(draws).flatMapToInt(Arrays::stream).forEach(number -> counts[number]++);
        return counts;
    }

    @Override
    public String hiddenBias(double alpha) {
        return "one number could be " + Tails.hiddenBias(draws.length, chance(), numbers, alpha);
    }

    @Override
    public void run(Consumer<Check> report) {
        budget.reserve(4L * Long.BYTES * numbers);
        long[] counts = counts();
        FrequencyTests frequencies = new FrequencyTests(counts, name);
        // Numbers in one draw cannot repeat, so the counts vary less: Joe, Statistics & Probability Letters 16 (1993).
        double factor = (numbers - 1.0) / (numbers - drawn());
        ChiSquareClasses classes = ChiSquareClasses.equal(counts);
        double statistic = classes.statistic() * factor;
        double sounder = draws.length * chance() >= 5
                ? PValues.chiSquare(classes.deviance() * factor, numbers - 1.0)
                : Tails.confirmation(classes, numbers - 1.0);
        report.accept(new Check(
                Outcome.oneSided("numbers", statistic, PValues.chiSquare(statistic, numbers - 1.0))
                        .confirmedBy(sounder),
                Check.Defect.FREQUENCY,
                0,
                frequencies::finding));
        report.accept(frequencies.mostExtreme("most-extreme-number", draws.length, chance()));
        report.accept(frequencies.absent(draws.length, chance()));
        RemainderBias.test(
                        numbers,
                        frequencies.total(),
                        first -> Arrays.stream(counts, 0, (int) first).sum(),
                        first -> "The numbers from " + name.apply(0) + " to " + name.apply((int) first - 1))
                .ifPresent(report);
        if (numbers <= MOST_FOR_PAIRS && (long) draws.length * drawn() * drawn() < 1L << 30) {
            report.accept(pairs(counts));
        }
        report.accept(consecutive());
        report.accept(overlap(counts));
        RepeatTests repeats = new RepeatTests(
                Arrays.stream(draws)
                        .mapToLong(draw ->
                                Arrays.stream(draw).sorted().asLongStream().reduce(0, RepeatTests::hash))
                        .toArray(),
                "draw",
                budget);
        double possible = Math.min(
                1e300,
                IntStream.range(0, drawn())
                        .mapToDouble(i -> (numbers - (double) i) / (i + 1))
                        .reduce(1, (a, b) -> Math.min(1e300, a * b)));
        if (possible >= draws.length) {
            report.accept(repeats.duplicates(possible, false));
        }
        repeats.replay().ifPresent(report);
    }

    /** Each pair is judged by how often its own two numbers came, so that one biased number does not fail it. */
    private Check pairs(long[] counts) {
        budget.reserve((long) Integer.BYTES * numbers * numbers);
        int[][] together = new int[numbers][numbers];
        for (int[] draw : draws) {
            CurrentBudget.step();
            for (int a : draw) {
                for (int b : draw) {
                    together[a][b]++;
                }
            }
        }
        double apart = (drawn() - 1.0) / drawn() * numbers / (numbers - 1);
        Extreme worst = new Extreme();
        for (int a = 1; a < numbers; a++) {
            for (int b = 0; b < a; b++) {
                double chance =
                        Math.min(1, apart * (double) counts[a] * (double) counts[b] / draws.length / draws.length);
                double excess = together[a][b] - chance * draws.length;
                worst.offer(
                        excess * excess < 4 * chance * draws.length
                                ? 1
                                : PValues.binomial(together[a][b], draws.length, chance),
                        Math.abs(excess),
                        b,
                        a);
            }
        }
        int count = together[worst.first()][worst.second()];
        return Check.of(
                "pairs",
                count,
                worst.pValue(),
                Check.Defect.RELATED,
                () -> name.apply(worst.first()) + " and " + name.apply(worst.second()) + " are drawn together " + count
                        + " times, where " + Check.about(draws.length * chance() * (drawn() - 1) / (numbers - 1))
                        + " is expected.");
    }

    /** The number of neighbours in a draw is hypergeometric, and a binomial tail bounds that: Hoeffding, JASA 58 (1963). */
    private Check consecutive() {
        long count = Arrays.stream(draws)
                .map(draw -> Arrays.stream(draw).sorted().toArray())
                .mapToLong(draw -> IntStream.range(1, draw.length)
                        .filter(i -> draw[i] == draw[i - 1] + 1)
                        .count())
                .sum();
        long trials = (long) draws.length * (drawn() - 1);
        return Check.of(
                "consecutive",
                (double) count,
                PValues.binomial(count, trials, chance()),
                Check.Defect.NEIGHBOURS,
                () -> "Consecutive numbers are in one draw " + count + " times, where "
                        + Check.about((double) trials * chance()) + " is expected."
                        + ((double) count > (double) trials * chance()
                                ? " Taking the next number when one is already drawn does this."
                                : ""));
    }

    private Check overlap(long[] counts) {
        int[] lastRow = new int[numbers];
        long shared = 0;
        for (int row = 0; row < draws.length; row++) {
            for (int number : draws[row]) {
                shared += row > 0 && lastRow[number] == row ? 1 : 0;
                lastRow[number] = row + 1;
            }
        }
        long count = shared;
        long trials = (draws.length - 1L) * drawn();
        double chance = Arrays.stream(counts)
                        .mapToDouble(each -> (double) each * (double) (each - 1))
                        .sum()
                / draws.length
                / (double) trials;
        return Check.of(
                "overlap",
                (double) count,
                PValues.binomial(count, trials, chance),
                Check.Defect.DEPENDENCE,
                () -> "A number is repeated from the draw before " + count + " times, where "
                        + Check.about((double) trials * chance) + " is expected.");
    }

    private int drawn() {
        return draws[0].length;
    }

    private double chance() {
        return (double) drawn() / numbers;
    }
}
