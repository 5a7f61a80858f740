package dev.wellspring.upload.json;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.upload.body.Decoding;
import dev.wellspring.upload.body.NumberSyntax;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;

/** The scalars that stand in one place of a JSON document: an array, or one field of every record. */
final class Series {
    private final String path;
    private final Dataset dataset;
    private @Nullable BadInputException fault;
    private boolean countsRows = true;
    private long scalars;
    private long rowWidth;

    /** {@code path} has the names of the fields that lead to it, between dots. */
    Series(String path, Budget budget) {
        this.path = path;
        dataset = new Dataset("json", budget);
    }

    String path() {
        return path;
    }

    String name() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    boolean isCalled(@Nullable String wanted) {
        return wanted != null && (path.equals(wanted) || path.endsWith("." + wanted));
    }

    long scalars() {
        return scalars;
    }

    boolean hasNumbers() {
        return dataset.values().size() > 0;
    }

    boolean isSound() {
        return fault == null;
    }

    boolean countsRows() {
        return countsRows && scalars > 2;
    }

    /** The length of its rows, if it is an array of them. */
    long rowWidth() {
        return rowWidth;
    }

    void noteRow(long width) {
        rowWidth = width;
    }

    /** A fault is kept, and raised only if this series is the one chosen. */
    void add(JsonParser parser) {
        JsonToken token = parser.currentToken();
        double value = token.isNumeric()
                ? parser.getDoubleValue()
                : token == JsonToken.VALUE_STRING
                        ? NumberSyntax.EITHER.parse(Decoding.trim(parser.getString()))
                        : Double.NaN;
        scalars++;
        if (!Double.isFinite(value)) {
            spoil(() -> new BadInputException("body", where(parser) + " is not a finite number."));
            return;
        }
        NumberList values = dataset.values();
        countsRows = countsRows && (values.size() == 0 ? value == 0 || value == 1 : value == values.max() + 1);
        dataset.add(value, () -> where(parser));
        dataset.keepDigits(value, parser::getString);
    }

    void spoil(Supplier<BadInputException> why) {
        fault = fault == null ? why.get() : fault;
    }

    Dataset dataset() {
        if (fault != null) {
            throw fault;
        }
        return dataset;
    }

    private static String where(JsonParser parser) {
        TokenStreamLocation where = parser.currentTokenLocation();
        return "line " + where.getLineNr() + ", column " + where.getColumnNr() + ": "
                + BadInputException.quote(String.valueOf(parser.getString()));
    }
}
