package dev.wellspring.upload.table;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.CellPlace;
import dev.wellspring.data.Column;
import dev.wellspring.data.Offer;
import dev.wellspring.data.Reading;
import dev.wellspring.data.SelectOptions;
import dev.wellspring.data.Table;
import dev.wellspring.upload.body.CellFaults;
import dev.wellspring.upload.cell.DurationType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the columns that a request needs in one pass, and keeps no others. */
final class TableLoader {
    private final RawTable source;
    private final SelectOptions options;
    private final Budget budget;
    private final @Nullable CellSink[] sinks;
    private final Map<Integer, NumberColumnBuilder> numeric = new LinkedHashMap<>();
    private final Map<Integer, TextColumnBuilder> textual = new LinkedHashMap<>();
    private final List<String> doubts = new ArrayList<>();
    private @Nullable CellSink pool;

    TableLoader(RawTable source, SelectOptions options, Budget budget) {
        this.source = source;
        this.options = options;
        this.budget = budget;
        sinks = new CellSink[source.outline().columns().size()];
    }

    void addNumbers(ColumnProfile column) {
        if (!numeric.containsKey(column.position())) {
            NumberColumnBuilder builder = new NumberColumnBuilder(column, budget);
            numeric.put(column.position(), builder);
            attach(column.position(), builder);
            if (source.outline().cells().decimal() == null
                    && !source.outline().cells().typed()
                    && column.type().mayHaveThousands(column.sample())) {
                doubts.add(
                        "Every point" + (column.label().isEmpty() ? "" : " in " + column.label())
                                + " has three digits after it, and was taken for a decimal mark. If it marks thousands, set decimal=comma.");
            }
        }
    }

    void addTexts(ColumnProfile column) {
        if (!textual.containsKey(column.position())) {
            TextColumnBuilder builder = new TextColumnBuilder(column.label(), budget);
            textual.put(column.position(), builder);
            attach(column.position(), builder);
        }
    }

    /** Reads several columns as one, row by row. Rows may be of any length where the last column is among them. */
    void addPool(ColumnProfile pooled, List<ColumnProfile> members, boolean asText) {
        CellSink builder;
        if (asText) {
            builder = textual.computeIfAbsent(
                    pooled.position(), position -> new TextColumnBuilder(pooled.label(), budget));
        } else {
            builder = numeric.computeIfAbsent(pooled.position(), position -> new NumberColumnBuilder(pooled, budget));
        }
        CellSink sink = new RaggedSink(builder);
        members.forEach(member -> sinks[member.position()] = sink);
        pool = members.get(members.size() - 1).position() == sinks.length - 1
                        && source.outline().shape() == Outline.Shape.GRID
                ? sink
                : null;
    }

    Table load(List<String> warningsSoFar) throws IOException {
        List<String> warnings = new ArrayList<>(source.outline().warnings());
        warnings.addAll(warningsSoFar);
        warnings.addAll(doubts);
        long rows = source.scan(sinks, pool, warnings);
        settleRivals();
        Map<Integer, Column> numbers = new HashMap<>();
        Map<Integer, Column> texts = new HashMap<>();
        numeric.forEach((position, builder) -> numbers.put(position, builder.build()));
        textual.forEach((position, builder) -> texts.put(position, builder.build()));
        Reading reading = numeric.values().stream()
                .map(builder -> builder.type().reading())
                .reduce(source.outline().reading(), Reading::and);
        long longest = Stream.concat(numbers.values().stream(), texts.values().stream())
                .mapToLong(Column::filledRows)
                .max()
                .orElse(0);
        return new Table(Math.max(rows, longest), numbers, texts, null, reading, warnings, remedies(numbers.values()));
    }

    private void attach(int position, CellSink sink) {
        CellSink before = sinks[position];
        sinks[position] = before == null ? sink : before.and(sink);
    }

    private void settleRivals() {
        Set<Offer> shown = numeric.values().stream()
                .flatMap(builder -> builder.shown().stream())
                .collect(Collectors.toSet());
        numeric.values().forEach(builder -> builder.follow(shown));
        List<NumberColumnBuilder> doubtful = numeric.values().stream()
                .filter(builder -> builder.doubt().isPresent())
                .toList();
        // Within one day, the order of day and month moves all times alike, and differences stay the same.
        boolean harmless = (options.differences() || options.until() != null && doubtful.size() == 2)
                && doubtful.stream()
                        .allMatch(builder -> builder.type().kind() == Column.Kind.TIMESTAMP
                                && builder.shift() == doubtful.get(0).shift());
        if (!doubtful.isEmpty() && !harmless) {
            throw doubtful.get(0).doubt().orElseThrow();
        }
    }

    /** Unreadable cells at the very start may be headings or titles that were taken for data. */
    private List<Offer> remedies(Collection<Column> columns) {
        List<Offer> remedies = new ArrayList<>();
        for (Column column : columns) {
            column.places().entrySet().stream()
                    .filter(place -> column.unreadable().get(place.getKey().intValue()))
                    .sorted(Map.Entry.comparingByKey())
                    .forEach(place -> CellFaults.refuseIfSpoilt(place.getValue()));
            int leading = column.unreadable().nextClearBit(0);
            CellPlace last = column.places().get(leading - 1L);
            if (last != null
                    && leading == column.unreadable().cardinality()
                    && source.outline().reading().get(Reading.HEADER).isPresent()) {
                remedies.add(Offer.of(
                        "skip",
                        Long.toString(last.line()),
                        "Pass over the first " + (last.line() == 1 ? "line." : last.line() + " lines.")));
            }
        }
        if (source.outline().cells().keepsUnits()
                && columns.stream().anyMatch(column -> DurationType.isUnit(column.suffix()))) {
            remedies.add(Offer.of("unit", "seconds", "Read the values as durations, in seconds."));
        }
        return remedies;
    }

    /** In a sequence that is written in rows, a row may be short. */
    private record RaggedSink(CellSink cells) implements CellSink {
        @Override
        public void accept(String cell, long line) {
            cells.accept(cell, line);
        }

        @Override
        public void accept(byte[] bytes, int from, int to, long line) {
            cells.accept(bytes, from, to, line);
        }

        @Override
        public void accept(double value, long line) {
            cells.accept(value, line);
        }

        @Override
        public void absent(long line) {}
    }
}
