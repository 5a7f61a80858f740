package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.stats.ChiSquareClasses;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a format fixes in some tokens, and the positions that are left to chance.
 *
 * @param groups the free positions, by the kinds of symbol that they take. Positions past the shortest token are in the last group.
 * @param fixed what was left out, in words
 */
record TokenFormat(List<int[]> groups, int shortest, List<String> fixed) {
    private static final Pattern UUID = Pattern.compile(
            "\\p{XDigit}{8}-?\\p{XDigit}{4}-?([1-8])\\p{XDigit}{3}-?([89abAB])\\p{XDigit}{3}-?\\p{XDigit}{12}");

    /** In Crockford's base 32. Its time begins with 01 from 2004 until 2039. */
    private static final Pattern ULID = Pattern.compile("(?i)01[0-9A-HJKMNP-TV-Z]{24}");

    private static final int ULID_TIME = 10;

    /** A position lacks a kind of symbol by design if chance would do that less often than this. */
    private static final double BY_CHANCE = 1e-8;

    static TokenFormat of(List<String> tokens) {
        String first = tokens.get(0);
        int shortest = tokens.stream().mapToInt(String::length).min().orElseThrow();
        BitSet free = new BitSet();
        IntStream.range(0, shortest)
                .filter(at -> tokens.stream().anyMatch(token -> token.charAt(at) != first.charAt(at)))
                .forEach(free::set);
        List<String> fixed = new ArrayList<>();
        if (free.isEmpty()) {
            free.set(0, shortest);
        }
        BitSet constant = (BitSet) free.clone();
        constant.flip(0, shortest);
        leaveOutUuidFields(tokens, free, constant, fixed);
        if (tokens.stream().allMatch(ULID.asMatchPredicate())) {
            free.clear(0, ULID_TIME);
            constant.clear(0, ULID_TIME);
            fixed.add("a ULID's time");
        }
        for (int from = constant.nextSetBit(0);
                from >= 0 && fixed.size() < 8;
                from = constant.nextSetBit(constant.nextClearBit(from))) {
            String text = BadInputException.quote(first.substring(from, constant.nextClearBit(from)));
            fixed.add(from == 0 ? "the prefix " + text : text + " at position " + (from + 1));
        }
        leaveOutPadding(tokens, free, fixed);
        leaveOutLeadingDigits(tokens, free, fixed);
        return new TokenFormat(byKinds(tokens, free), shortest, fixed);
    }

    /** Only with its hyphens is a token surely a UUID, whose alphabet is known. */
    static boolean hasUuid(String token) {
        Matcher uuid = UUID.matcher(token);
        return uuid.find() && uuid.group().contains("-");
    }

    /** RFC 9562: the version, the variant, and in version 7 the time and a field that may count. */
    private static void leaveOutUuidFields(List<String> tokens, BitSet free, BitSet constant, List<String> fixed) {
        Matcher uuid = UUID.matcher(tokens.get(0));
        if (!uuid.find()
                || !constant.get(uuid.start(1))
                || tokens.stream().anyMatch(token -> "89abAB".indexOf(token.charAt(uuid.start(2))) < 0)) {
            return;
        }
        boolean timed = uuid.group(1).equals("7");
        fixed.add("a UUID's " + (uuid.group().contains("-") ? "hyphens, " : "") + (timed ? "time, " : "") + "version ("
                + uuid.group(1) + ") and variant");
        free.clear(timed ? uuid.start() : uuid.start(2), uuid.end(2));
        IntStream.range(uuid.start(), uuid.end())
                .filter(at -> at == uuid.start(1) || tokens.get(0).charAt(at) == '-' || timed && at < uuid.start(2))
                .forEach(constant::clear);
    }

    /** The last symbol of base64 or base32 may hold fewer bits than the others. */
    private static void leaveOutPadding(List<String> tokens, BitSet free, List<String> fixed) {
        int last = free.length() - 1;
        if (last < 1 || !free.get(last - 1)) {
            return;
        }
        long usual = tokens.stream()
                .limit(2000)
                .flatMapToInt(token -> free.stream().limit(16).map(token::charAt))
                .distinct()
                .count();
        long own =
                tokens.stream().mapToInt(token -> token.charAt(last)).distinct().count();
        int spare = usual == 64 ? 6 * free.cardinality() % 8 : usual == 32 ? 5 * free.cardinality() % 8 : 0;
        if (spare > 0 && own <= usual >> spare && tokens.size() > 12) {
            free.clear(last);
            fixed.add("the last symbol, which the encoding pads");
        }
    }

    /** Random bytes that are written as one number in base 36, 58 or 62 do not fill its leading digits evenly. */
    private static void leaveOutLeadingDigits(List<String> tokens, BitSet free, List<String> fixed) {
        String alphabet = tokens.stream()
                .limit(2000)
                .flatMapToInt(token -> free.stream().skip(2).map(token::charAt))
                .distinct()
                .sorted()
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        IntToDoubleFunction evenness = at -> {
            long[] counts = new long[alphabet.length()];
            tokens.forEach(token -> counts[Math.max(0, alphabet.indexOf(token.charAt(at)))]++);
            return ChiSquareClasses.equal(counts).pValue();
        };
        if (!Set.of(36, 58, 62).contains(alphabet.length())
                || free.cardinality() < 6
                || evenness.applyAsDouble(free.nextSetBit(0)) > 1e-6
                || evenness.applyAsDouble(free.length() - 1) < 1e-3) {
            return;
        }
        free.clear(free.nextSetBit(0));
        free.clear(free.nextSetBit(0));
        fixed.add(
                "the first two symbols, which are uneven as the leading digits of an encoded number are (if these are no such numbers, that is a defect)");
    }

    private static List<int[]> byKinds(List<String> tokens, BitSet free) {
        long[][] kinds = new long[free.length()][4];
        tokens.forEach(token -> free.stream().forEach(at -> kinds[at][kind(token.charAt(at))]++));
        double[] shares = IntStream.range(0, 4)
                .mapToDouble(
                        kind -> free.stream().mapToLong(at -> kinds[at][kind]).sum()
                                / (double) free.cardinality()
                                / tokens.size())
                .toArray();
        Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
        free.stream()
                .forEach(at -> groups.computeIfAbsent(
                                IntStream.range(0, 4)
                                        .map(kind -> kinds[at][kind] == 0
                                                        && shares[kind] > 0
                                                        && Math.pow(1 - shares[kind], tokens.size()) < BY_CHANCE
                                                ? 1 << kind
                                                : 0)
                                        .sum(),
                                key -> new ArrayList<>())
                        .add(at));
        return groups.values().stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .sorted(Comparator.comparingInt(group -> group.length))
                .toList();
    }

    private static int kind(char symbol) {
        return Character.isDigit(symbol)
                ? 0
                : Character.isUpperCase(symbol) ? 1 : Character.isLowerCase(symbol) ? 2 : 3;
    }
}
