package dev.wellspring.upload.table;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.data.Column;
import dev.wellspring.data.Table;
import dev.wellspring.upload.body.Choices;
import dev.wellspring.upload.body.Decoding;
import dev.wellspring.upload.body.NumberSyntax;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** That a column has one of some texts, as in desk:front. */
public record Condition(String option, ColumnProfile column, List<String> texts) {
    /** Those on one column become one, with alternatives. */
    public static List<Condition> parse(String option, List<String> written, ColumnNames names) {
        return List.copyOf(written.stream()
                .map(each -> parse(option, each, names))
                .collect(Collectors.toMap(
                        each -> each.column.position(),
                        each -> each,
                        (a, b) -> new Condition(
                                option,
                                a.column,
                                Stream.concat(a.texts.stream(), b.texts.stream())
                                        .toList()),
                        LinkedHashMap::new))
                .values());
    }

    /** A heading may have a colon of its own, and so may the text. */
    private static Condition parse(String option, String written, ColumnNames names) {
        int first = written.indexOf(':');
        if (first < 0) {
            throw new BadInputException(
                    option,
                    "must be a column and a text with a colon between them. The columns are "
                            + ColumnNames.list(names.columns()) + ".");
        }
        for (int colon = first, tried = 0; colon >= 0 && tried < 8; colon = written.indexOf(':', colon + 1), tried++) {
            Optional<ColumnProfile> column = names.find(option, written.substring(0, colon));
            if (column.isPresent()) {
                return new Condition(option, column.get(), List.of(Decoding.trim(written.substring(colon + 1))));
            }
        }
        return new Condition(option, names.get(option, written.substring(0, first)), List.of());
    }

    /** The rows that meet it. A text that no cell has exactly may match in another letter case, or as the same number. */
    public BitSet rows(Table table) {
        Column cells = table.texts(column.position());
        BitSet rows = new BitSet();
        for (String text : texts) {
            CurrentBudget.get().check();
            double number = NumberSyntax.EITHER.parse(text);
            BitSet matching = matching(table, cells, text::equals);
            rows.or(
                    matching.isEmpty()
                            ? matching(
                                    table,
                                    cells,
                                    cell -> cell.equalsIgnoreCase(text)
                                            || !Double.isNaN(number) && NumberSyntax.EITHER.parse(cell) == number)
                            : matching);
        }
        return rows;
    }

    /** For when no row meets it. */
    public BadInputException unmet(Table table) {
        return new BadInputException(
                option,
                "no row has " + Choices.list(texts) + " in " + BadInputException.quote(column.name()) + ". It has "
                        + Choices.list(table.texts(column.position()).texts().stream()
                                .distinct()
                                .limit(31)
                                .toList()) + ".");
    }

    private static BitSet matching(Table table, Column cells, Predicate<String> wanted) {
        BitSet rows = new BitSet();
        LongStream.range(0, table.rows())
                .filter(row -> wanted.test(cells.text(row)))
                .forEach(row -> rows.set((int) row));
        return rows;
    }
}
