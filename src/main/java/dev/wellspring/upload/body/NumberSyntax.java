package dev.wellspring.upload.body;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How numbers are written in a file.
 *
 * @param decimal the decimal mark, or 0 where each cell may have either
 * @param grouped the other mark is known to separate thousands, so that 1.234 can be read as a whole number
 */
public record NumberSyntax(char decimal, boolean grouped) {
    public static final NumberSyntax EITHER = new NumberSyntax('\0', false);

    public static final NumberSyntax POINT = new NumberSyntax('.', false);

    /** One mark that could be for decimals or for thousands. */
    public static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private static final Pattern GROUPS =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' \u2019])\\d{3}(?:\\1\\d{3}){0,6}([.,]\\d*+)?");
    private static final Pattern FORTRAN_EXPONENT = Pattern.compile("(?<=\\d)[dD](?=[+-]?\\d)");

    /** What a heading never is: a damaged number, or the mark of a missing one. */
    private static final Pattern DAMAGED = Pattern.compile(
            "(?i)\\S{0,2}\\d*+[.,]\\d\\S*+|[+-]?\\d++[a-z]\\d++|[+-]?(?:nan|na|n/a|null|none|inf|infinity|-|\\?)|\"\"|#(?:nv|\\p{L}{1,2}/\\p{L}|[^\\s!?]++[!?])");

    /** The value of a trimmed cell, or NaN if it is not a number. */
    public double parse(String cell) {
        double plain = parsePlain(cell);
        return Double.isNaN(plain) && !cell.isEmpty() && cell.length() < 100 ? parseDressed(cell) : plain;
    }

    /** Whether a cell is a number or was meant to be one. */
    public boolean isNumberLike(String cell) {
        return !Double.isNaN(parse(cell)) || isDamaged(cell);
    }

    public static boolean isDamaged(String cell) {
        return cell.length() < 100 && DAMAGED.matcher(cell).matches();
    }

    private double parsePlain(String cell) {
        boolean comma = false;
        boolean digit = false;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                digit = true;
            } else if (c == ',' && decimal != '.') {
                comma = true;
            } else if (!(c == '.' && decimal != ',') && c != '-' && c != '+' && c != 'e' && c != 'E') {
                return Double.NaN;
            }
        }
        if (!digit || (comma && decimal == 0 && AMBIGUOUS.matcher(cell).matches())) {
            return Double.NaN;
        }
        try {
            return JavaDoubleParser.parseDouble(comma ? cell.replace(',', '.') : cell);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Typographic digits and signs, Excel's guards, thousands separators and percentages. */
    private double parseDressed(String cell) {
        // Full-width forms and no-break spaces are folded, but not superscripts: 10 squared is not 102.
        StringBuilder folded = new StringBuilder();
        cell.chars()
                .forEach(c -> folded.append(
                        c >= 0xFF01 && c <= 0xFF5E
                                ? (char) (c - 0xFEE0)
                                : c == '\u2212' || c == '\u2013' ? '-' : Character.isSpaceChar(c) ? ' ' : (char) c));
        String text = folded.toString().replaceFirst("^(?:=\"(.*)\"|'([^']*)'?|\\*\\*(.*)\\*\\*)$", "$1$2$3");
        // Accounting programs put the minus last, and India groups digits in twos above the thousands.
        text = text.matches("\\d[\\d.,]*-") ? "-" + text.substring(0, text.length() - 1) : text;
        text = decimal != ',' && text.matches("-?\\d{1,2}(?:,\\d\\d){1,5},\\d{3}(?:\\.\\d+)?")
                ? text.replace(",", "")
                : text;
        boolean percent = text.endsWith("%");
        text = FORTRAN_EXPONENT
                .matcher(percent ? text.substring(0, text.length() - 1).strip() : text)
                .replaceFirst("e");
        Matcher groups = GROUPS.matcher(text);
        if (groups.matches()
                && groups.group(1).charAt(0) != decimal
                && Double.isNaN(parsePlain(text))
                && (grouped || groups.group(2) != null || !".,".contains(groups.group(1)))) {
            text = text.replace(groups.group(1), "");
        }
        return parsePlain(percent ? text + "e-2" : text);
    }
}
