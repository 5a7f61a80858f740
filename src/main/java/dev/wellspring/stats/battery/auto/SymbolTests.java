package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.stats.ChiSquareClasses;
import dev.wellspring.stats.Contingency;
import dev.wellspring.stats.PValues;
import dev.wellspring.stats.battery.CountChart;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Tests of the symbols at some positions of tokens, which should all be equally likely over one alphabet. */
final class SymbolTests {
    static final int MOST_SYMBOLS = 1024;

    /** The orders in which programs list digits (0), capitals (A) and small letters (a). */
    private static final List<String> ORDERS = List.of("0Aa", "0aA", "Aa0", "aA0");

    private final List<String> tokens;
    private final int[] positions;
    private final String alphabet;
    private final int[] codes = new int[Character.MAX_VALUE + 1];
    private final long[][] byPosition;
    private final long[] counts;

    /** Symbols from {@code tailFrom} on, in tokens that are longer than others, count in the overall frequencies. */
    SymbolTests(List<String> tokens, int[] positions, int tailFrom) {
        this.tokens = tokens;
        this.positions = positions;
        long[] all = new long[codes.length];
        for (String token : tokens) {
            CurrentBudget.step();
            for (int at : positions) {
                all[token.charAt(at)]++;
            }
            for (int at = tailFrom; at < token.length(); at++) {
                all[token.charAt(at)]++;
            }
        }
        alphabet = IntStream.range(0, all.length)
                .filter(symbol -> all[symbol] > 0)
                .collect(StringBuilder::new, (text, symbol) -> text.append((char) symbol), StringBuilder::append)
                .toString();
        if (alphabet.length() > MOST_SYMBOLS) {
            throw new BadInputException(
                    "body",
                    "has tokens of more than the limit of " + MOST_SYMBOLS + " different symbols. Send their bytes.");
        }
        IntStream.range(0, alphabet.length()).forEach(code -> codes[alphabet.charAt(code)] = code);
        counts = alphabet.chars().mapToLong(symbol -> all[symbol]).toArray();
        byPosition = new long[positions.length][counts.length];
        for (String token : tokens) {
            for (int i = 0; i < positions.length; i++) {
                byPosition[i][code(token, i)]++;
            }
        }
    }

    Optional<CountChart> chart() {
        return CountChart.ofClasses(
                "How often each symbol occurs", "symbol", counts, code -> alphabet.substring(code, code + 1));
    }

    int symbols() {
        return counts.length;
    }

    long total() {
        return Arrays.stream(counts).sum();
    }

    /** The chance that two symbols are equal, from their own frequencies, so that a bias does not fail the tests of dependence. */
    double tieChance() {
        double total = (double) total();
        return Math.max(
                1.0 / counts.length,
                Arrays.stream(counts)
                                .mapToDouble(count -> (double) count * (double) (count - 1))
                                .sum()
                        / Math.max(1, total * (total - 1)));
    }

    void run(Consumer<Check> report) {
        if (counts.length < 2) {
            return;
        }
        FrequencyTests frequencies = new FrequencyTests(counts, this::name);
        report.accept(frequencies.overall("symbols"));
        report.accept(frequencies.mostExtreme("most-extreme-symbol", total(), 1.0 / counts.length));
        remainderBias().ifPresent(report);
        report.accept(successive());
        if (positions.length > 1) {
            report.accept(byPosition());
            report.accept(equalNeighbours());
            neighbourPairs().ifPresent(report);
        }
    }

    private Optional<Check> remainderBias() {
        List<Check> each = ORDERS.stream()
                .map(this::inOrder)
                .distinct()
                .flatMap(order -> RemainderBias.test(
                        order.length(),
                        total(),
                        first -> order.chars()
                                .limit(first)
                                .mapToLong(symbol -> counts[codes[symbol]])
                                .sum(),
                        first -> "The symbols " + BadInputException.quote(order.substring(0, (int) first)))
                        .stream())
                .toList();
        return each.stream()
                .max(Comparator.comparingDouble(check -> check.outcome().statistic()))
                .map(best -> Check.of(
                        best.outcome().test(),
                        best.outcome().statistic(),
                        PValues.amongSeveral(best.outcome().evidence(), each.size()),
                        best.defect(),
                        best.finding()));
    }

    private String inOrder(String order) {
        return alphabet.chars()
                .boxed()
                .sorted(Comparator.comparingInt(symbol -> Character.isDigit(symbol)
                        ? order.indexOf('0')
                        : Character.isUpperCase(symbol)
                                ? order.indexOf('A')
                                : Character.isLowerCase(symbol) ? order.indexOf('a') : 3))
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    /** Each position against the frequencies over all of them: as a whole where the counts are large, and symbol by symbol. */
    private Check byPosition() {
        double[] expected = Arrays.stream(counts)
                .mapToDouble(count -> (double) count * tokens.size() / (double) total())
                .toArray();
        boolean large = Arrays.stream(expected).allMatch(each -> each >= 5);
        Extreme worst = new Extreme();
        for (int i = 0; i < positions.length; i++) {
            ChiSquareClasses classes = new ChiSquareClasses(byPosition[i], expected);
            int symbol = IntStream.range(0, counts.length)
                    .boxed()
                    .max(Comparator.comparingDouble(classes::contribution))
                    .orElseThrow();
            worst.offer(
                    PValues.amongSeveral(
                            PValues.binomial(byPosition[i][symbol], tokens.size(), expected[symbol] / tokens.size()),
                            counts.length),
                    classes.statistic(),
                    i,
                    symbol);
            if (large) {
                worst.offer(
                        Math.max(classes.pValue(), Tails.confirmation(classes, classes.degreesOfFreedom())),
                        classes.statistic(),
                        i,
                        symbol);
            }
        }
        long[] own = byPosition[worst.first()];
        long used = Arrays.stream(own).filter(count -> count > 0).count();
        return Check.of(
                "symbols-by-position",
                worst.effect(),
                worst.pValue(),
                Check.Defect.POSITION,
                () -> "Position " + (positions[worst.first()] + 1) + " is unlike the others: " + name(worst.second())
                        + " occurs there " + own[worst.second()] + " times, where "
                        + Check.about(expected[worst.second()]) + " is expected"
                        + (large && used < counts.length
                                ? ", and only " + used + " of the " + counts.length + " symbols occur there at all."
                                : "."));
    }

    private Check equalNeighbours() {
        long equal = tokens.stream()
                .mapToLong(token -> IntStream.range(1, positions.length)
                        .filter(i -> token.charAt(positions[i]) == token.charAt(positions[i - 1]))
                        .count())
                .sum();
        long pairs = (long) tokens.size() * (positions.length - 1);
        return Check.of(
                "equal-neighbours",
                (double) equal,
                PValues.binomial(equal, pairs, tieChance()),
                Check.Defect.NEIGHBOURS,
                () -> "A symbol equals the one before it " + equal + " times, where "
                        + Check.about((double) pairs * tieChance()) + " is expected.");
    }

    private Check successive() {
        Extreme worst = new Extreme();
        for (int i = 0; i < positions.length; i++) {
            int at = positions[i];
            long equal = IntStream.range(1, tokens.size())
                    .filter(k -> tokens.get(k).charAt(at) == tokens.get(k - 1).charAt(at))
                    .count();
            double tie = Arrays.stream(byPosition[i])
                            .mapToDouble(count -> (double) count * (double) (count - 1))
                            .sum()
                    / tokens.size()
                    / (tokens.size() - 1);
            worst.offer(PValues.binomial(equal, tokens.size() - 1L, tie), (double) equal, at, 0);
        }
        return Check.of(
                "successive-tokens",
                worst.effect(),
                worst.pValue(),
                Check.Defect.DEPENDENCE,
                () -> "At position " + (worst.first() + 1) + ", a token has the same symbol as the token before it "
                        + (long) worst.effect() + " times in " + (tokens.size() - 1)
                        + ". That part comes from a clock or a counter, or the tokens have been sorted.");
    }

    /** Pearson's test of independence on pairs that do not overlap. Symbols are folded into as many classes as the data can fill. */
    private Optional<Check> neighbourPairs() {
        long pairs = (long) tokens.size() * (positions.length / 2);
        int classes = (int) Math.min(counts.length, Math.min(128, Math.sqrt((double) pairs / 20)));
        if (classes < 2) {
            return Optional.empty();
        }
        long[][] table = new long[classes][classes];
        for (String token : tokens) {
            for (int i = 1; i < positions.length; i += 2) {
                table[code(token, i - 1) % classes][code(token, i) % classes]++;
            }
        }
        double p = Contingency.pValue(table);
        return Optional.of(
                Check.of(
                        "neighbour-pairs",
                        Contingency.statistic(table),
                        p,
                        Check.Defect.NEIGHBOURS,
                        () ->
                                "A symbol depends on the one before it, as when the symbols come from the low bits of a weak generator."));
    }

    private int code(String token, int index) {
        return codes[token.charAt(positions[index])];
    }

    private String name(int code) {
        return BadInputException.quote(alphabet.substring(code, code + 1));
    }
}
