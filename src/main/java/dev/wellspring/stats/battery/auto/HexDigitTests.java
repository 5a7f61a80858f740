package dev.wellspring.stats.battery.auto;

import dev.wellspring.stats.PValues;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Mistakes that show only where tokens are known to be hexadecimal. */
final class HexDigitTests {
    private static final int RADIX = 16;

    private final long[] counts = new long[RADIX];
    private final long total;
    private final boolean areUuids;
    private final boolean varyInLength;

    HexDigitTests(List<String> tokens, TokenFormat format) {
        int[] free = format.groups().stream().flatMapToInt(Arrays::stream).toArray();
        boolean areHex = true;
        for (String token : tokens) {
            for (int at : free) {
                int digit = Character.digit(token.charAt(at), RADIX);
                areHex &= digit >= 0;
                counts[Math.max(0, digit)]++;
            }
        }
        total = (long) tokens.size() * free.length;
        areUuids = areHex && tokens.stream().allMatch(TokenFormat::hasUuid);
        varyInLength = areHex
                && Arrays.stream(counts).allMatch(count -> count > 0)
                && tokens.stream().anyMatch(token -> token.length() > format.shortest());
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
