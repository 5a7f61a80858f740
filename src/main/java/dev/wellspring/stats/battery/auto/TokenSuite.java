package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.stats.PValues;
import dev.wellspring.stats.battery.CountChart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.ArithmeticUtils;

/** Passwords, PINs, UUIDs and keys: strings over an alphabet. */
final class TokenSuite implements Suite {
    static final int LONGEST = 1024;

    private static final int LONGEST_PIN = 9;

    private final List<String> tokens;
    private final TokenFormat format;
    private final List<SymbolTests> groups = new ArrayList<>();
    private final HexDigitTests hexDigits;
    private final Budget budget;

    TokenSuite(List<String> tokens, Budget budget) {
        if (tokens.stream().anyMatch(token -> token.length() > LONGEST)) {
            throw new BadInputException("body", "has a token of more than the limit of " + LONGEST + " symbols.");
        }
        this.tokens = tokens;
        this.budget = budget;
        format = TokenFormat.of(tokens);
        hexDigits = new HexDigitTests(tokens, format);
        if (format.groups().isEmpty()) {
            throw new BadInputException("body", "has tokens with no position that is left to chance.");
        }
        budget.reserve(
                (1L << 20) * format.groups().size() + (long) Long.BYTES * SymbolTests.MOST_SYMBOLS * format.shortest());
        for (int[] positions : format.groups()) {
            groups.add(new SymbolTests(
                    tokens, positions, groups.size() == format.groups().size() - 1 ? format.shortest() : LONGEST));
        }
    }

    @Override
    public Shape shape() {
        return Shape.TOKENS;
    }

    @Override
    public long size() {
        return tokens.size();
    }

    @Override
    public String hypothesis() {
        return "tokens whose symbols are independent and equally likely";
    }

    @Override
    public String assumptions() {
        return (hexDigits.areUuids()
                        ? ""
                        : " They were judged on the " + main().symbols()
                                + " symbols that occur, so a missing symbol could not show.")
                + (groups.size() > 1
                        ? " Positions that take only some kinds of symbol, such as letters, were judged apart."
                        : "")
                + (format.fixed().isEmpty()
                        ? ""
                        : " Left out as fixed by the format: " + String.join("; ", format.fixed()) + ".")
                + " No test can show that tokens are hard to predict.";
    }

    @Override
    public Optional<CountChart> chart() {
        return main().chart();
    }

    @Override
    public String hiddenBias(double alpha) {
        return "one symbol could be "
                + Tails.hiddenBias(
                        (double) main().total(), 1.0 / Math.max(2, main().symbols()), main().symbols(), alpha);
    }

    @Override
    public void run(Consumer<Check> report) {
        for (int i = groups.size() - 1; i >= 0; i--) {
            String first = Integer.toString(format.groups().get(i)[0] + 1);
            groups.get(i)
                    .run(
                            i == groups.size() - 1
                                    ? report
                                    : check -> report.accept(check.within(
                                            "(position=" + first + ")",
                                            "Among the positions like number " + first + ", ")));
        }
        // The chance that two tokens agree in each free position, in order.
        NavigableMap<Integer, Double> ties = new TreeMap<>();
        IntStream.range(0, groups.size())
                .forEach(i -> Arrays.stream(format.groups().get(i))
                        .forEach(at -> ties.put(at, groups.get(i).tieChance())));
        RepeatTests whole = new RepeatTests(
                tokens.stream().mapToLong(token -> hash(token, token.length())).toArray(), "token", budget);
        double possible = 1 / Math.max(1e-300, ties.values().stream().reduce(1.0, (a, b) -> a * b));
        if (possible >= tokens.size()) {
            report.accept(whole.duplicates(possible, false));
        }
        report.accept(whole.ofTheLast());
        remainderBiasOfPins().ifPresent(report);
        hexDigits.topBits().ifPresent(report);
        hexDigits.absence().or(hexDigits::padding).ifPresent(report);
        sharedPrefixes(ties).ifPresent(report);
    }

    /** A PIN is often one number with leading zeros, and its bias is then that number's and not each digit's. */
    private Optional<Check> remainderBiasOfPins() {
        int length = format.shortest();
        if (length > LONGEST_PIN
                || !format.fixed().isEmpty()
                || main().symbols() != 10
                || !tokens.stream().allMatch(token -> token.length() == length && Numerals.allDigits(token))) {
            return Optional.empty();
        }
        int[] pins = tokens.stream().mapToInt(Integer::parseInt).toArray();
        return RemainderBias.test(
                ArithmeticUtils.pow(10L, length),
                pins.length,
                first -> Arrays.stream(pins).filter(pin -> pin < first).count(),
                first -> "The numbers below " + first);
    }

    /** Tokens from a small pool of seeds, or with a clock in them, share their starts even where they differ later. */
    private Optional<Check> sharedPrefixes(NavigableMap<Integer, Double> ties) {
        double chance = 1;
        for (Map.Entry<Integer, Double> position :
                ties.headMap(ties.lastKey(), false).entrySet()) {
            chance *= position.getValue();
            if (chance * tokens.size() * tokens.size() < 10) {
                int length = position.getKey() + 1;
                long different = distinct(token -> hash(token, token.length()));
                long shared = different - distinct(token -> hash(token, length));
                double expected = Tails.expectedDuplicates((double) different, 1 / chance);
                return Optional.of(Check.of(
                        "shared-prefixes",
                        (double) shared,
                        PValues.poissonAbove(shared, expected),
                        Check.Defect.SHARED,
                        () -> shared + " tokens share their first " + length + " characters with another, where "
                                + Check.about(expected)
                                + " would by chance. The start comes from a clock, a counter or a small seed."));
            }
        }
        return Optional.empty();
    }

    private long distinct(ToLongFunction<String> key) {
        long[] sorted = tokens.stream().mapToLong(key).toArray();
        Arrays.sort(sorted);
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .count();
    }

    private static long hash(String token, int length) {
        long hash = 0;
        for (int i = 0; i < length; i++) {
            hash = RepeatTests.hash(hash, token.charAt(i));
        }
        return hash;
    }

    private SymbolTests main() {
        return groups.get(groups.size() - 1);
    }
}
