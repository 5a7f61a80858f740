package dev.wellspring.upload.table;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.upload.body.NumberSyntax;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out the totals and means that a spreadsheet has below its data. Among the data, such a label may be a subtotal or
 * just a name, so those rows are read, with a warning.
 */
final class SummaryRows implements Row.Reader {
    private static final Pattern LABEL = Pattern.compile(
            "((grand|sub) ?-?)?totals?:?|(sum|mean|average|avg|median|count|min(imum)?|max(imum)?|variance|sd|std"
                    + "|std?\\.? ?dev|standard deviation|summe|gesamt|mittelwert|somme|moyenne|suma|totale|totaal)[.:]?",
            Pattern.CASE_INSENSITIVE);
    private static final int MOST_ROWS = 20;

    private final Row.Reader rows;
    private final NumberSyntax syntax;
    private final List<String> warnings;
    private final Deque<Row> held = new ArrayDeque<>();
    private boolean hasData;
    private boolean readsAll;

    SummaryRows(Row.Reader rows, NumberSyntax syntax, List<String> warnings) {
        this.rows = rows;
        this.syntax = syntax;
        this.warnings = warnings;
    }

    @Override
    public @Nullable Row next() throws IOException {
        if (readsAll) {
            return held.isEmpty() ? rows.next() : held.remove();
        }
        Row row = rows.next();
        for (; row != null && hasData && isSummary(row) && held.size() < MOST_ROWS; row = rows.next()) {
            held.add(row);
        }
        if (held.isEmpty()) {
            hasData = hasData || (row != null && hasNumber(row));
            return row;
        }
        Row first = held.element();
        String named = "line " + first.line() + ", " + BadInputException.quote(label(first));
        readsAll = true;
        if (row == null) {
            warnings.add("The summary below the data was left out, from " + named + ".");
            held.clear();
            return null;
        }
        warnings.add("Rows such as " + named + ", were read as data. If they are subtotals, remove them.");
        held.add(row);
        return held.remove();
    }

    private boolean isSummary(Row row) {
        String label = label(row);
        return !label.isEmpty()
                && Character.isLetter(label.charAt(0))
                && LABEL.matcher(label).matches()
                && hasNumber(row);
    }

    private boolean hasNumber(Row row) {
        return row.cells().stream().anyMatch(syntax::isNumberLike);
    }

    private static String label(Row row) {
        for (String cell : row.cells()) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return "";
    }
}
