package dev.wellspring.data;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the caller says about which values of a table to take.
 *
 * @param where each is a column and a text, with a colon between them
 * @param skipsMissing null where the route's default holds
 * @param wantsTimes the route takes the times of events, so a clock is what it looks for
 */
public record SelectOptions(
        @Nullable String column,
        List<String> where,
        @Nullable String until,
        boolean differences,
        @Nullable String weights,
        @Nullable Unit unit,
        @Nullable Boolean skipsMissing,
        boolean skipsUnreadable,
        boolean wantsTimes) {
    public static final List<Parameter> PARAMETERS = List.of(
            Parameter.choice(
                            "missing",
                            "What to do with blanks, NA, NaN, null and the like. Tests refuse them by default; fits, arrivals and estimates skip them.",
                            "refuse",
                            "skip")
                    .optional(),
            Parameter.choice(
                            "unreadable",
                            "What to do with cells that are neither values nor marks of a missing one. By default they are refused.",
                            "refuse",
                            "skip")
                    .optional(),
            Parameter.texts(
                            "where",
                            "Only the rows with this cell, as column:text. Conditions on one column are alternatives; those on different columns must all hold.")
                    .optional(),
            Parameter.choice(
                            "unit",
                            "The unit for durations and for differences of timestamps. By default, seconds.",
                            "seconds",
                            "minutes",
                            "hours",
                            "days")
                    .optional(),
            Parameter.text("until", "Take this column less column: an end less a start.")
                    .optional(),
            Parameter.flag("differences", "Take the gaps between successive values, after sorting them.")
                    .optional(),
            Parameter.text("weights", "Take each value as often as this column says, as in a frequency table.")
                    .optional());

    public static SelectOptions of(Arguments arguments) {
        String unit = arguments.textOrNull("unit");
        return new SelectOptions(
                arguments.textOrNull("column"),
                arguments.has("where") ? arguments.specs("where") : List.of(),
                arguments.textOrNull("until"),
                arguments.has("differences") && arguments.flag("differences"),
                arguments.textOrNull("weights"),
                unit == null ? null : Unit.valueOf(unit.toUpperCase(Locale.ROOT)),
                arguments.has("missing") ? arguments.text("missing").equals("skip") : null,
                "skip".equals(arguments.textOrNull("unreadable")),
                false);
    }

    public Unit unitOrSeconds() {
        return Objects.requireNonNullElse(unit, Unit.SECONDS);
    }

    /** Whether anything is asked beyond one column's values as they stand. */
    public boolean derivesValues() {
        return !where.isEmpty() || until != null || differences || weights != null || wantsTimes;
    }

    public boolean namesOtherColumns() {
        return !where.isEmpty() || until != null || weights != null;
    }

    public SelectOptions withColumn(@Nullable String other) {
        return new SelectOptions(
                other, where, until, differences, weights, unit, skipsMissing, skipsUnreadable, wantsTimes);
    }

    /** For a route that skips missing cells unless the caller says otherwise. */
    public SelectOptions skippingMissing() {
        return new SelectOptions(
                column,
                where,
                until,
                differences,
                weights,
                unit,
                Objects.requireNonNullElse(skipsMissing, true),
                skipsUnreadable,
                wantsTimes);
    }

    public SelectOptions withUntil(String other) {
        return new SelectOptions(
                column, where, other, differences, weights, unit, skipsMissing, skipsUnreadable, wantsTimes);
    }

    public SelectOptions forTimes() {
        return new SelectOptions(column, where, until, differences, weights, unit, skipsMissing, skipsUnreadable, true);
    }
}
