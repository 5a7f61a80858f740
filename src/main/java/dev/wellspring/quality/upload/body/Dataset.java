package dev.wellspring.quality.upload.body;

import dev.wellspring.quality.NumberList;
import dev.wellspring.spec.Effort;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An upload as numbers.
 *
 * @param areCounts the values are the observed counts of a chi-square test, which {@code expected} may go with
 * @param input how it was read
 * @param warnings everything that was passed over or might have been meant otherwise
 */
public record Dataset(
        NumberList values,
        boolean areCounts,
        @Nullable NumberList expected,
        Map<String, Object> input,
        List<String> warnings) {

    public static Dataset empty(String format, Effort effort) {
        return new Dataset(
                new NumberList(effort), false, null, new LinkedHashMap<>(Map.of("format", format)), new ArrayList<>());
    }
}
