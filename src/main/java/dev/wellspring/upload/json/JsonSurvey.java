package dev.wellspring.upload.json;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.upload.body.Decoding;
import dev.wellspring.upload.body.NumberSyntax;
import dev.wellspring.upload.table.Outline;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The series of a JSON document, with the first cells of each. */
final class JsonSurvey implements JsonWalk.Listener {
    private static final int SAMPLE_CELLS = 4 * Outline.SAMPLE_ROWS;

    /** The scalars that stand in one place: an array, an array of rows, one field of every record, or an object's own fields. */
    static final class Series {
        final String path;
        final boolean isLoose;
        final List<String> sample = new ArrayList<>();

        /** The length of its longest row, and of its first; 0 unless it is an array of rows. */
        int width;

        int firstWidth;
        long rows;
        long count;

        Series(String path, boolean isLoose) {
            this.path = path;
            this.isLoose = isLoose;
        }

        boolean hasNumbers() {
            return sample.stream()
                    .anyMatch(cell -> !Double.isNaN(NumberSyntax.POINT.parse(cell))
                            || !Double.isNaN(NumberSyntax.EITHER.parse(cell)));
        }

        /** Whether it has several rows, all of one length. */
        boolean isMatrix() {
            return rows > 1 && width == firstWidth && width <= SAMPLE_CELLS / 4 && count == rows * width;
        }

        boolean isCalled(@Nullable String wanted) {
            return wanted != null && (path.equals(wanted) || path.endsWith("." + wanted));
        }
    }

    final Map<String, Series> series = new LinkedHashMap<>();
    final Map<String, Series> loose = new LinkedHashMap<>();

    /** The outermost object's scalar fields. */
    final List<String> fields = new ArrayList<>();

    private final Budget budget;
    private Series latest = new Series("", true);

    JsonSurvey(Budget budget) {
        this.budget = budget;
    }

    static String text(JsonParser parser) {
        return parser.currentToken() == JsonToken.VALUE_STRING ? Decoding.trim(parser.getString()) : parser.getString();
    }

    @Override
    public void scalar(String path, int position, long record, JsonParser parser) {
        if (latest.isLoose || !latest.path.equals(path)) {
            JsonWalk.requireRoom(series.size());
            latest = series.computeIfAbsent(path, key -> new Series(key, false));
        }
        latest.rows += position == 1 ? 1 : 0;
        latest.width = Math.max(latest.width, position);
        latest.firstWidth = latest.rows == 1 ? position : latest.firstWidth;
        add(latest, parser);
    }

    @Override
    public void loose(String path, String name, JsonParser parser) {
        JsonWalk.requireRoom(loose.size());
        add(loose.computeIfAbsent(path, key -> new Series(key, true)), parser);
        if (path.isEmpty() && fields.size() < JsonWalk.MAX_SERIES) {
            fields.add(name);
        }
    }

    private void add(Series to, JsonParser parser) {
        if (to.count++ < (to.width > 0 ? SAMPLE_CELLS : Outline.SAMPLE_ROWS)) {
            String text = text(parser);
            to.sample.add(text.length() > 200 ? text.substring(0, 200) : text);
            budget.reserve(to.count % 64 == 0 ? 64 * 128 : 0);
        }
    }
}
