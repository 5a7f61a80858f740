package dev.wellspring.upload.table;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Offer;
import dev.wellspring.upload.body.Choices;
import dev.wellspring.upload.body.Decoding;
import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds columns by what a caller calls them: a heading, else a position from 1. */
public record ColumnNames(List<ColumnProfile> columns) {
    /** {@code option} is the parameter to blame. */
    public ColumnProfile get(String option, String wanted) {
        return find(option, wanted)
                .orElseThrow(() -> new BadInputException(
                        option,
                        "there is no " + BadInputException.quote(wanted) + " among " + list(columns) + ". "
                                + advice(option, wanted)));
    }

    private String advice(String option, String wanted) {
        return columns.stream()
                .filter(column -> option.equals("column") && column.role() == Role.TEXT)
                .flatMap(column -> labelEndingIn(wanted, column).map(label -> reference(column) + ":" + label).stream())
                .findFirst()
                .map(where -> "It is a cell. To read the rows that have it, leave column out and set "
                        + Offer.of("where", where, "").query() + ".")
                .orElse(
                        "Give a heading or a position from 1. If the cells are split wrongly, set delimiter; if they are garbled, charset.");
    }

    /** A cell that labels many rows, in a column whose cells nearly all recur. A unit may stand before it, as in "K free memory". */
    private static Optional<String> labelEndingIn(String wanted, ColumnProfile column) {
        List<String> cells = column.sample();
        return cells.stream()
                .filter(cell -> cell.equals(wanted) || cell.endsWith(" " + wanted))
                .findFirst()
                .filter(cell -> Collections.frequency(cells, cell) > 2
                        && 3 * cells.stream().distinct().count() <= cells.size());
    }

    /** One column, or several with commas between them. */
    public List<ColumnProfile> several(String option, String wanted) {
        return find(option, wanted)
                .map(List::of)
                .orElseGet(() -> Pattern.compile(",")
                        .splitAsStream(wanted.isEmpty() ? " " : wanted)
                        .limit(Row.MAX_COLUMNS)
                        .map(name -> get(option, name))
                        .distinct()
                        .sorted(Comparator.comparingInt(ColumnProfile::position))
                        .toList());
    }

    public Optional<ColumnProfile> find(String option, String wanted) {
        String loose = loose(wanted);
        List<Predicate<ColumnProfile>> ways = List.of(
                column -> column.heading().equals(wanted),
                column -> loose(column.heading()).equals(loose),
                column -> column.raw().aliases().stream()
                        .anyMatch(alias -> loose(alias).equals(loose)));
        for (Predicate<ColumnProfile> way : loose.isEmpty() ? List.<Predicate<ColumnProfile>>of() : ways) {
            List<ColumnProfile> matches = columns.stream().filter(way).toList();
            if (matches.size() > 1) {
                throw new BadInputException(
                        option,
                        "several are headed " + BadInputException.quote(wanted) + ". Give a position from 1: "
                                + Choices.list(matches.stream()
                                        .map(column -> (column.position() + 1) + " for " + column.heading())
                                        .toList())
                                + ".");
            }
            if (matches.size() == 1) {
                return Optional.of(matches.get(0));
            }
        }
        int position = Choices.position(wanted);
        return position >= 1 && position <= columns.size() ? Optional.of(columns.get(position - 1)) : Optional.empty();
    }

    /** What to write in a query to get this column. */
    public String reference(ColumnProfile column) {
        boolean usable = !column.heading().isEmpty()
                && !column.heading().equals("*")
                && column.heading().length() <= 100
                && columns.stream()
                                .filter(other -> other.heading().equals(column.heading()))
                                .count()
                        == 1;
        return usable ? column.heading() : Integer.toString(column.position() + 1);
    }

    public Offer offer(ColumnProfile column) {
        return Offer.of(
                "column",
                reference(column),
                "Read " + (column.label().isEmpty() ? "the column" : column.label()) + ", which starts with "
                        + Choices.list(column.sample().stream()
                                .filter(cell -> !cell.isEmpty())
                                .limit(3)
                                .toList()) + ".");
    }

    public static String list(List<ColumnProfile> columns) {
        return Choices.list(columns.stream().map(ColumnProfile::name).toList());
    }

    private static String loose(String heading) {
        return Normalizer.normalize(Decoding.trim(heading), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
    }
}
