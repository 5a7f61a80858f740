package dev.wellspring.upload.cell;

import dev.wellspring.data.Column;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Hexadecimal integers of up to 64 bits.
 *
 * @param bare they are written without 0x
 * @param digits of the longest that was seen
 */
public record HexType(boolean bare, int digits) implements CellType {
    private static final int MAX_DIGITS = 16;

    /** Six digits in sixteen are letters. One in eight allows for a bad generator. */
    private static final int DIGITS_PER_LETTER = 8;

    /** The type of these cells, if they look hexadecimal. */
    static Optional<HexType> of(List<String> cells) {
        List<String> prefixed = cells.stream()
                .filter(HexType::hasPrefix)
                .map(cell -> cell.substring(2))
                .filter(HexType::isDigits)
                .toList();
        boolean bare = 2 * prefixed.size() < cells.size();
        List<String> words = bare ? cells.stream().filter(HexType::isDigits).toList() : prefixed;
        return words.isEmpty() || bare && !mixesLettersAndDigits(words)
                ? Optional.empty()
                : Optional.of(new HexType(
                        bare, words.stream().mapToInt(String::length).max().orElseThrow()));
    }

    public static boolean hasPrefix(String cell) {
        return cell.length() > 2 && cell.charAt(0) == '0' && (cell.charAt(1) == 'x' || cell.charAt(1) == 'X');
    }

    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!HexFormat.isHexDigit(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= MAX_DIGITS;
    }

    /** Codes such as A0001 or 12F keep their letters in one place, and hexadecimal words do not. */
    public static boolean mixesLettersAndDigits(List<String> words) {
        String all = String.join("", words).toLowerCase(Locale.ROOT);
        long letters = all.chars().filter(Character::isLetter).count();
        long variable = IntStream.range(0, MAX_DIGITS)
                .filter(place -> words.stream()
                                .filter(word -> word.length() > place)
                                .map(word -> Character.isLetter(word.charAt(word.length() - 1 - place)))
                                .distinct()
                                .count()
                        == 2)
                .count();
        return letters * DIGITS_PER_LETTER >= all.length()
                && 4 * letters <= 3L * all.length()
                && all.chars().filter(Character::isLetter).distinct().count() >= 3
                && variable >= Math.min(2, all.length() / words.size());
    }

    /** The width of a word, where the digits fill a usual one; otherwise 0. */
    public int wordBits() {
        return digits > 1 && Integer.bitCount(digits) == 1 ? 4 * digits : 0;
    }

    @Override
    public Column.Kind kind() {
        return Column.Kind.INTEGER;
    }

    @Override
    public double parse(String cell) {
        String word = digitsOf(cell);
        if (!isDigits(word)) {
            return Double.NaN;
        }
        long value = HexFormat.fromHexDigitsToLong(word);
        return value >= 0 ? (double) value : (double) (value >>> 1 | value & 1) * 2;
    }

    @Override
    public Optional<BigInteger> exact(String cell) {
        return Optional.of(new BigInteger(digitsOf(cell), 16));
    }

    /** C's %#x writes zero without the prefix. */
    private String digitsOf(String cell) {
        return hasPrefix(cell) ? cell.substring(2) : bare || cell.equals("0") ? cell : "";
    }
}
