package dev.wellspring.upload.table;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Column;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.SelectOptions;
import dev.wellspring.data.Table;
import dev.wellspring.data.Unit;
import dev.wellspring.upload.cell.TimestampType;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;

/** Makes timestamps of times that are written otherwise: as a date beside a time of day, or as a number since 1970. */
record TimeColumns(ColumnNames names, SelectOptions options, Budget budget) {
    /** The columns to load for this one: its date and its time of day, or itself alone. */
    List<ColumnProfile> parts(ColumnProfile column) {
        List<ColumnProfile> all = names.columns();
        int date = column.followsDate() ? column.position() - 1 : column.position();
        return takesMoments() && date + 1 < all.size() && all.get(date + 1).followsDate() && !hasOtherTimeOfDay()
                ? all.subList(date, date + 2)
                : List.of(column);
    }

    Column column(ColumnProfile profile, Table table) {
        List<ColumnProfile> parts = parts(profile);
        Column column = table.numbers(profile.position());
        if (parts.size() == 2) {
            Column date = table.numbers(parts.get(0).position());
            Column time = table.numbers(parts.get(1).position());
            table.warnings()
                    .add("The date in " + date.label() + " and the time of day in " + time.label()
                            + " were read as one timestamp.");
            return timestamps(column, row -> date.number(row) + time.number(row));
        }
        if (column.kind().isTime() && (options.differences() || options.wantsTimes())) {
            return unwrapped(column, table);
        }
        double epoch = column.kind().isTime() || !takesMoments() || options.unit() == null && !options.wantsTimes()
                ? 0
                : Role.epochMicros(profile.values());
        if (epoch > 0) {
            table.warnings()
                    .add("The numbers" + (column.label().isEmpty() ? "" : " in " + column.label()) + " were read as "
                            + (epoch == 1e6 ? "" : epoch == 1e3 ? "milli" : epoch == 1 ? "micro" : "nano")
                            + "seconds since 1970, in UTC.");
            return timestamps(column, row -> Math.rint(column.number(row) * epoch));
        }
        return column;
    }

    /** A log's time of day starts again at midnight, and a date without a year in January. Rows in order show where. */
    private Column unwrapped(Column column, Table table) {
        NumberList times = column.numbers();
        boolean daily = column.kind() == Column.Kind.DURATION;
        double period = (daily ? 1 : 365) * Unit.DAYS.micros();
        double start = daily ? 0 : TimestampType.START_OF_YEAR_WHEN_NONE;
        double[] steps = times.min() < start || times.max() > start + period
                ? new double[0]
                : LongStream.range(1, times.size())
                        .mapToDouble(row -> times.get(row) - times.get(row - 1))
                        .toArray();
        long wraps = Arrays.stream(steps).filter(step -> step < -period / 2).count();
        if (wraps == 0
                || 2 * wraps > steps.length - 1
                || Arrays.stream(steps).anyMatch(step -> step < -period / 1000 && step >= -period / 2)) {
            return column;
        }
        table.warnings()
                .add("The times start again " + (daily ? "at midnight" : "in January")
                        + ", so the rows after that were taken to be in the next " + (daily ? "day." : "year."));
        double[] added = {0};
        return timestamps(
                column,
                row -> times.get(row) + (added[0] += row > 0 && steps[(int) row - 1] < -period / 2 ? period : 0));
    }

    private boolean takesMoments() {
        return options.differences() || options.until() != null || options.wantsTimes();
    }

    /** With one date for a start and an end, the two times of day are compared as they are. */
    private boolean hasOtherTimeOfDay() {
        if (options.until() == null) {
            return false;
        }
        ColumnProfile end = names.get("until", options.until());
        return end.kind() == Column.Kind.DURATION && !end.followsDate();
    }

    private Column timestamps(Column column, LongToDoubleFunction micros) {
        NumberList values = new NumberList(budget);
        LongStream.range(0, column.numbers().size()).mapToDouble(micros).forEach(values::add);
        return column.withNumbers(Column.Kind.TIMESTAMP, values);
    }
}
