package dev.wellspring.upload.text;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Offer;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.body.NumberSyntax;
import dev.wellspring.upload.table.Layout;
import dev.wellspring.upload.table.Row;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Settles whether a comma or a space stands between two cells or inside one number, where the text can be read both ways. */
final class MarksInNumbers {
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}(?: \\d{3}){1,6}(?:[.,]\\d++)?");

    /** One fraction in ten starts with 0, so this many without one is a sign that they are no fractions. */
    private static final int CONVINCING = 30;

    private static final Offer SPLIT = Offer.of("delimiter", "comma", "A comma parts two cells.");
    private static final Offer WHOLE = Offer.of("delimiter", "none", "Each line is one number.");

    private MarksInNumbers() {}

    /** {@code whole} takes each line for one number, and {@code split} splits it at commas. */
    static Candidate ofCommas(Candidate whole, Candidate split, @Nullable Character decimal) {
        Layout layout = split.layout();
        List<Row> rows = layout.data().stream()
                .filter(row -> row.cells().stream().anyMatch(NumberSyntax.POINT::isNumberLike))
                .toList();
        if (Objects.equals(decimal, ',')
                || rows.isEmpty()
                || rows.stream().anyMatch(row -> row.split() != layout.split())) {
            return whole;
        }
        boolean allBelowOne = rows.stream().allMatch(row -> row.cell(0).matches("-?0"));
        boolean padded =
                rows.stream().anyMatch(row -> row.cells().stream().skip(1).anyMatch(cell -> cell.matches("0\\d.*")));
        boolean threeDigits = rows.stream()
                        .allMatch(row -> NumberSyntax.AMBIGUOUS
                                .matcher(row.cell(0) + "," + row.cell(1))
                                .matches())
                && layout.split() == 2;
        double[] left = rows.stream()
                .mapToDouble(row -> NumberSyntax.POINT.parse(row.cell(0)))
                .toArray();
        boolean counts = IntStream.range(1, left.length).allMatch(i -> left[i] == left[0] + i)
                && left.length >= (decimal == null ? 5 : 3);
        Row title = whole.layout().header();
        if (layout.isHeadedAndEven() && !allBelowOne) {
            // A title such as "Weight, kg" has a space after its comma, which the rows have not.
            return title == null || !title.cell(0).contains(", ") || counts
                    ? split
                    : padded ? whole : inDoubt(whole, rows, threeDigits);
        }
        if (allBelowOne || rows.size() == 1) {
            return layout.split() == 2 && !threeDigits ? whole : split;
        }
        if (counts) {
            return title == null ? split : inDoubt(whole, rows, threeDigits);
        }
        if (layout.split() > 2
                && title == null
                && rows.stream().allMatch(row -> row.cell(0).length() == 3)) {
            return split;
        }
        boolean rises = left.length >= 8 && IntStream.range(1, left.length).allMatch(i -> left[i] > left[i - 1]);
        if (threeDigits && decimal == null
                || rises && !hasHeadingJustAbove(whole.layout())
                || !looksLikeDigitsOfOneNumber(
                        rows.stream().map(row -> row.cell(1)).toList())) {
            return inDoubt(whole, rows, threeDigits);
        }
        if (padded || title != null || decimal != null) {
            return whole;
        }
        return layout.split() == 2 && !rows.get(0).cell(1).contains(".")
                ? whole.warning("The comma in " + example(rows)
                        + " was taken for a decimal mark. If it parts two cells, set delimiter=comma.")
                : inDoubt(whole, rows, false);
    }

    /** A time may have a comma before its milliseconds, as many loggers write it. */
    static Candidate ofTimes(Candidate whole, Candidate split) {
        Layout layout = split.layout();
        List<String> last =
                layout.data().stream().map(row -> row.cell(layout.split() - 1)).toList();
        if (layout.isHeadedAndEven()
                || !last.stream().allMatch(cell -> cell.matches("\\d{3}|\\d{6}")) && layout.evenness() > 0.9) {
            return split;
        }
        return hasHeadingJustAbove(whole.layout())
                        || layout.evenness() <= 0.9
                        || last.stream().anyMatch(cell -> cell.startsWith("0"))
                ? whole
                : inDoubt(whole, layout.data(), false);
    }

    /** Above a blank line it may be a title, which says nothing of the number of columns. */
    private static boolean hasHeadingJustAbove(Layout layout) {
        Row header = layout.header();
        return header != null && header.line() + 1 == layout.data().get(0).line();
    }

    /** Whether these could be what follows the comma in numbers. Trimmed fractions never end in 0, and some start with it. */
    static boolean looksLikeDigitsOfOneNumber(List<String> right) {
        boolean trimmed = right.stream()
                        .map(cell -> cell.contains(".") ? cell.indexOf('.') : cell.length())
                        .distinct()
                        .count()
                > 1;
        return !(trimmed && right.stream().anyMatch(cell -> cell.length() > 1 && cell.endsWith("0")))
                && (right.size() < CONVINCING || right.stream().anyMatch(cell -> cell.startsWith("0")));
    }

    static Candidate ofSpaces(Candidate spaced) {
        Layout layout = spaced.layout();
        List<Row> split = layout.data().stream().filter(row -> row.width() > 1).toList();
        boolean counts = split.size() >= 5
                && IntStream.range(1, split.size())
                        .allMatch(i -> NumberSyntax.POINT.parse(split.get(i).cell(0))
                                == NumberSyntax.POINT.parse(split.get(0).cell(0)) + i);
        boolean grid = split.size() >= CONVINCING
                && layout.split() > 2
                && layout.evenness() == 1
                && split.stream().allMatch(row -> row.cell(0).length() == 3);
        return layout.isHeadedAndEven()
                        || counts
                        || grid
                        || split.isEmpty()
                        || !split.stream().map(Row::text).allMatch(SPACED_THOUSANDS.asMatchPredicate())
                ? spaced
                : spaced.inDoubt(new UnsettledInputException(
                        "delimiter",
                        "is needed: " + BadInputException.quote(split.get(0).text())
                                + " could be one number or several.",
                        WHOLE,
                        Offer.of("delimiter", "space", "A space parts two cells.")));
    }

    private static Candidate inDoubt(Candidate whole, List<Row> rows, boolean threeDigits) {
        return whole.inDoubt(
                threeDigits
                        ? new UnsettledInputException(
                                "decimal",
                                "is needed: the comma in " + example(rows)
                                        + " could mark decimals or thousands, or part two cells.",
                                Offer.of("decimal", "comma", "A comma marks decimals."),
                                Offer.of("decimal", "point", "A comma marks thousands.")
                                        .and(WHOLE),
                                SPLIT)
                        : new UnsettledInputException(
                                "delimiter",
                                "is needed: " + example(rows) + " could be one number or several.",
                                SPLIT,
                                WHOLE));
    }

    private static String example(List<Row> rows) {
        return BadInputException.quote(String.join(",", rows.get(0).cells()));
    }
}
