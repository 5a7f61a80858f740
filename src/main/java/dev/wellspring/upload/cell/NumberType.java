package dev.wellspring.upload.cell;

import dev.wellspring.data.Column;
import dev.wellspring.data.Offer;
import dev.wellspring.data.Reading;
import dev.wellspring.upload.body.Decoding;
import dev.wellspring.upload.body.NumberSyntax;
import dev.wellspring.upload.body.ReadOptions;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Decimal numbers.
 *
 * @param affix the currency or unit that the cells have before or after their number; empty for none
 */
public record NumberType(NumberSyntax syntax, String affix) implements CellType {
    private static final Pattern LONG_INTEGER = Pattern.compile("[+-]?\\d{16,20}");
    private static final Pattern AFFIXED = Pattern.compile(
            "\\(?(?:[-+\u2212]\\h?)?(?:(\\p{Lu}{0,3}\\p{Sc}|\\p{Lu}{3}(?=\\h))\\h*(?:[-\u2212(]?[\\d.,'\u2019\\h]++|-)|[\\d.,'\u2019]*\\d(?:\\h\\d{3}[\\d.,]*)*(?:\\h?([\\p{L}\\p{Sc}\u00b0][\\p{L}/\u00b2\u00b3]{0,9})|([):])))\\)?");
    private static final int LONGEST = 60;

    /** The currency or unit of a cell such as $1.50 or 12 kg; empty if it has none. */
    static String affixOf(String cell) {
        Matcher parts = AFFIXED.matcher(cell);
        if (cell.length() > LONGEST || !parts.matches()) {
            return "";
        }
        return parts.group(1) != null
                ? parts.group(1)
                : parts.group(2) != null ? parts.group(2) : cell.startsWith("(") ? "" : parts.group(3);
    }

    /** Whether the cells are quantities in a few different units, such as 818K and 1.2M. */
    public static boolean haveSeveralUnits(List<String> cells) {
        Set<String> units = cells.stream().map(NumberType::affixOf).collect(Collectors.toSet());
        // They differ only by a prefix, unlike the letters of labels such as 12A and 7B.
        Set<String> bases =
                units.stream().map(unit -> unit.replaceFirst("^[kKMGTm]", "")).collect(Collectors.toSet());
        return !units.contains("") && units.size() > 1 && bases.size() == 1;
    }

    @Override
    public Column.Kind kind() {
        return Column.Kind.REAL;
    }

    @Override
    public double parse(String cell) {
        if (affix.isEmpty()) {
            return syntax.parse(cell);
        }
        // Accountants put a negative amount in brackets.
        int bracket = cell.length() > 2 && cell.endsWith(")") ? cell.indexOf('(') : -1;
        boolean negative = bracket == 0
                || bracket > 0 && cell.substring(0, bracket).strip().equals(affix);
        String amount = negative ? cell.substring(0, bracket) + cell.substring(bracket + 1, cell.length() - 1) : cell;
        int at = amount.endsWith(affix) ? amount.length() - affix.length() : amount.indexOf(affix);
        String number = at < 0
                ? amount
                : Decoding.trim(amount.substring(0, at)) + Decoding.trim(amount.substring(at + affix.length()));
        if (at >= 0 && number.equals("-")) {
            // Accountants write a dash after the currency for zero.
            return 0;
        }
        boolean amidDigits = at > 1
                && at + affix.length() < amount.length()
                && Decoding.trim(amount.substring(0, at)).length() > 1;
        double value = amidDigits ? Double.NaN : syntax.parse(number);
        return negative ? -value : value;
    }

    @Override
    public Optional<BigInteger> exact(String cell) {
        return LONG_INTEGER.matcher(cell).matches() ? Optional.of(new BigInteger(cell)) : Optional.empty();
    }

    @Override
    public Optional<Offer> setting() {
        return switch (syntax.decimal()) {
            case ',' -> Optional.of(Offer.of("decimal", "comma", "A comma marks decimals, and a point thousands."));
            case '.' -> Optional.of(Offer.of("decimal", "point", "A point marks decimals, and a comma thousands."));
            default -> Optional.empty();
        };
    }

    @Override
    public Reading reading() {
        return Reading.NONE.with(Reading.DECIMAL, syntax.decimal() == 0 ? null : ReadOptions.name(syntax.decimal()));
    }
}
