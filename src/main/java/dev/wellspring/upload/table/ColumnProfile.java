package dev.wellspring.upload.table;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Column;
import dev.wellspring.data.Offer;
import dev.wellspring.data.Unit;
import dev.wellspring.upload.body.CellFaults;
import dev.wellspring.upload.body.CellOptions;
import dev.wellspring.upload.cell.DurationType;
import dev.wellspring.upload.cell.TypeGuess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A column as its first cells show it.
 *
 * @param position from 0; -1 for the cells of several columns, taken row by row
 * @param label how a message names it
 * @param followsDate it is the time of day for the date in the column before it
 */
public record ColumnProfile(
        int position, Outline.RawColumn raw, String label, TypeGuess type, Role role, boolean followsDate) {

    static List<ColumnProfile> all(Outline outline) {
        List<Outline.RawColumn> columns = outline.columns();
        List<TypeGuess> guesses = columns.stream()
                .map(column -> TypeGuess.of(column.sample(), column.heading(), outline.cells()))
                .toList();
        Set<Offer> shown =
                guesses.stream().map(TypeGuess::shown).filter(Objects::nonNull).collect(Collectors.toSet());
        List<ColumnProfile> profiles = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Outline.RawColumn raw = columns.get(i);
            TypeGuess type = guesses.get(i).given(shown, raw.sample());
            boolean first = profiles.stream().limit(8).allMatch(before -> before.role == Role.EMPTY);
            boolean followsDate =
                    i > 0 && profiles.get(i - 1).isDateAlone() && isTimeOfDay(raw, type, profiles.get(i - 1));
            String label = !raw.heading().isEmpty()
                    ? BadInputException.quote(raw.heading())
                    : columns.size() == 1 ? "" : "column " + (i + 1);
            profiles.add(
                    followsDate
                            ? new ColumnProfile(
                                    i,
                                    raw,
                                    label,
                                    new TypeGuess(List.of(type.first()), type.read(), type.present(), null),
                                    Role.CLOCK,
                                    true)
                            : new ColumnProfile(i, raw, label, type, role(raw, type, first, columns.size()), false));
        }
        return profiles;
    }

    /** The cells of several columns as one, row by row. Their type is settled together. */
    static ColumnProfile pooled(List<ColumnProfile> columns, String label, CellOptions cells) {
        List<String> sample = IntStream.range(
                        0,
                        columns.stream()
                                .mapToInt(column -> column.sample().size())
                                .max()
                                .orElse(0))
                .boxed()
                .flatMap(row -> columns.stream()
                        .filter(column -> row < column.sample().size())
                        .map(column -> column.sample().get(row)))
                .limit(4L * Outline.SAMPLE_ROWS)
                .toList();
        return new ColumnProfile(
                -1,
                new Outline.RawColumn("", sample),
                label,
                TypeGuess.of(sample, "", cells).given(Set.of(), sample),
                Role.MEASURE,
                false);
    }

    public String heading() {
        return raw.heading();
    }

    /** Its heading, or else its position from 1. */
    public String name() {
        return heading().isEmpty() ? Integer.toString(position + 1) : heading();
    }

    public List<String> sample() {
        return raw.sample();
    }

    /** {@code REAL} for any decimal numbers. */
    public Column.Kind kind() {
        return type.present() > 0 && type.isTyped() ? type.first().kind() : Column.Kind.TEXT;
    }

    /** The first values. */
    public double[] values() {
        return values(raw, type);
    }

    public boolean isWhole() {
        return !kind().isTime()
                && kind() != Column.Kind.TEXT
                && Arrays.stream(values()).allMatch(value -> value == Math.rint(value));
    }

    private boolean isDateAlone() {
        return kind() == Column.Kind.TIMESTAMP
                && Arrays.stream(values()).allMatch(value -> value % Unit.DAYS.micros() == 0);
    }

    private static double[] values(Outline.RawColumn raw, TypeGuess type) {
        return raw.sample().stream()
                .mapToDouble(type.first()::parse)
                .filter(Double::isFinite)
                .toArray();
    }

    /** A length of time can stand beside a date too, so the heading or the order of the rows must speak for a clock. */
    private static boolean isTimeOfDay(Outline.RawColumn raw, TypeGuess type, ColumnProfile date) {
        if (!type.isTyped()
                || type.first().kind() != Column.Kind.DURATION
                || raw.sample().stream().noneMatch(cell -> cell.contains(":"))) {
            return false;
        }
        double[] times = values(raw, type);
        double[] dates = date.values();
        boolean sharesDays = Arrays.stream(dates).distinct().count() * 2 <= dates.length;
        return Arrays.stream(times).allMatch(time -> time >= 0 && time <= Unit.DAYS.micros())
                && (raw.heading().isEmpty()
                        || Role.namesAClock(raw.heading())
                        || sharesDays
                                && times.length == dates.length
                                && Role.isSorted(IntStream.range(0, times.length)
                                        .mapToDouble(i -> dates[i] + times[i])
                                        .toArray()));
    }

    private static Role role(Outline.RawColumn raw, TypeGuess type, boolean first, int columns) {
        if (raw.isIndex()) {
            return type.isTyped() && type.first().kind() == Column.Kind.TIMESTAMP ? Role.CLOCK : Role.INDEX;
        }
        if (type.present() == 0) {
            return Role.EMPTY;
        }
        if (!type.isTyped()) {
            // Formulas without results stand where the values would be.
            return raw.sample().contains(CellFaults.UNCALCULATED) ? Role.MEASURE : Role.TEXT;
        }
        return raw.sample().stream().limit(20).anyMatch(DurationType::hasHalfOfDay)
                ? Role.CLOCK
                : Role.of(raw.heading(), type.first().kind(), values(raw, type), first, columns);
    }
}
