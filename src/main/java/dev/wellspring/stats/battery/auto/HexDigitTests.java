package dev.wellspring.stats.battery.auto;

import dev.wellspring.stats.PValues;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Mistakes that show only where tokens are known to be hexadecimal. */
final class HexDigitTests {
    private static final int RADIX = 16;
    private static final int LOWER_HALF = 0xFF;

    private final long[] counts = new long[RADIX];

    /** For each free position, a bit for each digit that occurs there. */
    private final int[] seen;

    private final int[] free;
    private final int tokenCount;
    private final boolean areHex;
    private final long total;
    private final boolean areUuids;
    private final boolean varyInLength;

    HexDigitTests(List<String> tokens, TokenFormat format) {
        free = format.groups().stream().flatMapToInt(Arrays::stream).sorted().toArray();
        seen = new int[free.length];
        tokenCount = tokens.size();
        boolean onlyDigits = true;
        for (String token : tokens) {
            for (int i = 0; i < free.length; i++) {
                int digit = Character.digit(token.charAt(free[i]), RADIX);
                onlyDigits &= digit >= 0;
                counts[Math.max(0, digit)]++;
                seen[i] |= 1 << digit;
            }
        }
        areHex = onlyDigits && Arrays.stream(counts).allMatch(count -> count > 0);
        total = (long) tokens.size() * free.length;
        areUuids = onlyDigits && tokens.stream().allMatch(TokenFormat::hasUuid);
        varyInLength = areHex && tokens.stream().anyMatch(token -> token.length() > format.shortest());
    }

    boolean areUuids() {
        return areUuids;
    }

    /** Other tokens may leave a digit out by design. */
    Optional<Check> absence() {
        int absent = IntStream.range(0, RADIX)
                .filter(digit -> counts[digit] == 0)
                .findFirst()
                .orElse(-1);
        return !areUuids
                ? Optional.empty()
                : Optional.of(Check.of(
                        "absent-digit",
                        absent < 0 ? 0 : 1,
                        absent < 0 ? 1 : Math.min(1, RADIX * Math.pow(1 - 1.0 / RADIX, (double) total)),
                        Check.Defect.ABSENT,
                        () -> "The digit '" + Character.forDigit(absent, RADIX) + "' never occurs, where "
                                + Check.about((double) total / RADIX)
                                + " is expected. Look for a range that is off by one."));
    }

    /** One position that takes only 0 to 7 may be the top of a positive number. Several are the tops of words that are a bit short. */
    Optional<Check> topBits() {
        List<Integer> narrow = IntStream.range(0, free.length)
                .filter(i -> seen[i] == LOWER_HALF)
                .mapToObj(i -> free[i] + 1)
                .toList();
        boolean several = narrow.size() > 1;
        return !areHex
                ? Optional.empty()
                : Optional.of(Check.of(
                        "top-bits",
                        narrow.size(),
                        several ? PValues.amongSeveral(Math.pow(0.5, tokenCount), free.length) : 1,
                        Check.Defect.STUCK,
                        () -> "Positions "
                                + narrow.stream().limit(16).map(String::valueOf).collect(Collectors.joining(", "))
                                + " hold only the digits 0 to 7, so a bit is always 0 there. The source gives a bit fewer than is"
                                + " printed, as rand() does with its 15 or 31."));
    }

    Optional<Check> padding() {
        return !varyInLength
                ? Optional.empty()
                : Optional.of(
                        Check.of(
                                "zero-padding",
                                (double) counts[0],
                                PValues.binomialBelow(counts[0], total, 1.0 / RADIX),
                                Check.Defect.KNOWN_BUG,
                                () -> "The tokens vary in length, and '0' occurs " + counts[0] + " times, where "
                                        + Check.about((double) total / RADIX)
                                        + " is expected. Printing bytes without their leading zero does this, as with %x for %02x."));
    }
}
