package dev.wellspring.upload.table;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.CellPlace;
import dev.wellspring.data.Column;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.data.SelectOptions;
import dev.wellspring.data.Selection;
import dev.wellspring.data.Table;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.body.CellFaults;
import dev.wellspring.upload.body.Choices;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one way from a table of any format to values. Its columns can be looked at freely, and then it can be read once. */
public final class TableReader {
    /** The position, in a loaded table, of several columns that were read as one. */
    public static final int POOLED = -1;

    private final RawTable source;
    private final SelectOptions options;
    private final Budget budget;
    private final ColumnNames names;

    public TableReader(RawTable source, SelectOptions options, Budget budget) {
        this.source = source;
        this.options = options;
        this.budget = budget;
        names = new ColumnNames(ColumnProfile.all(source.outline()));
    }

    public ColumnNames names() {
        return names;
    }

    public Outline outline() {
        return source.outline();
    }

    public SelectOptions options() {
        return options;
    }

    /** The same table under other options. Only one of the two can be read. */
    public TableReader with(SelectOptions other) {
        return new TableReader(source, other, budget);
    }

    /** The columns that hold values or text, apart from those that only select rows. */
    public List<ColumnProfile> dataColumns() {
        requireSettled();
        Set<Integer> taken = conditions().stream()
                .map(condition -> condition.column().position())
                .collect(Collectors.toSet());
        return names.columns().stream()
                .filter(column -> column.role() != Role.EMPTY
                        && column.role() != Role.INDEX
                        && !taken.contains(column.position()))
                .toList();
    }

    public Dataset numbers() throws IOException {
        return select(List.of(), List.of()).dataset(budget);
    }

    /** Chooses the column that is meant, and loads it with the others that a route needs as values or as text. */
    public Selection select(List<ColumnProfile> moreNumbers, List<ColumnProfile> moreTexts) throws IOException {
        requireSettled();
        ColumnProfile until = options.until() == null ? null : names.get("until", options.until());
        ColumnProfile weights = options.weights() == null ? null : names.get("weights", options.weights());
        List<ColumnProfile> others = Stream.concat(
                        Stream.of(until, weights).filter(Objects::nonNull), moreNumbers.stream())
                .toList();
        Set<Integer> taken = Stream.of(
                        others.stream(),
                        moreTexts.stream(),
                        conditions().stream().map(Condition::column))
                .flatMap(each -> each)
                .map(ColumnProfile::position)
                .collect(Collectors.toSet());
        ColumnChoice.Choice choice = new ColumnChoice(source.outline().shape(), names, taken, options).choose();
        if (choice.columns().size() > 1) {
            if (!taken.isEmpty()) {
                throw new UnsettledInputException(
                        "column",
                        "must be one column where other options name columns too.",
                        choice.columns().stream().limit(16).map(names::offer).toList());
            }
            Table table = loadPooled(choice.columns(), false, choice.warnings());
            return new Selection(table, table.numbers(POOLED), null, null, options);
        }
        ColumnProfile chosen = choice.columns().get(0);
        if (chosen.role() == Role.TEXT && chosen.type().read() == 0) {
            chosen.sample().stream().limit(2).forEach(cell -> CellFaults.refuseIfSpoilt(new CellPlace(1, cell)));
            throw new BadInputException(
                    "column",
                    BadInputException.quote(chosen.name()) + " holds text, such as "
                            + Choices.list(chosen.sample().stream().limit(3).toList())
                            + ", and no numbers, timestamps or durations. Write numbers all in one unit, and dates as 2025-03-10 08:14:38. If the cells are garbled, set charset.");
        }
        TimeColumns times = new TimeColumns(names, options, budget);
        List<ColumnProfile> numeric = Stream.of(
                        times.parts(chosen), until == null ? List.<ColumnProfile>of() : times.parts(until), others)
                .flatMap(List::stream)
                .toList();
        Table table = load(numeric, moreTexts, choice.warnings(), columnName(chosen));
        Column column = times.column(chosen, table);
        Column ends = until == null ? null : times.column(until, table);
        if (ends != null && (ends.kind().isTime() || column.kind().isTime()) && ends.kind() != column.kind()) {
            throw new BadInputException(
                    "until",
                    "must be of the same kind as the column, but " + ends.label() + " is "
                            + ends.kind().label() + " and " + column.label() + " is "
                            + column.kind().label() + ".");
        }
        return new Selection(table, column, ends, weights == null ? null : table.numbers(weights.position()), options);
    }

    /** Loads these columns, with the rows that meet the caller's conditions. {@code shown} is the reply's {@code input.column}. */
    public Table load(
            List<ColumnProfile> numbers, List<ColumnProfile> texts, List<String> warnings, @Nullable String shown)
            throws IOException {
        requireSettled();
        TableLoader loader = new TableLoader(source, options, budget);
        List<Condition> conditions = conditions();
        numbers.forEach(loader::addNumbers);
        texts.forEach(loader::addTexts);
        conditions.forEach(condition -> loader.addTexts(condition.column()));
        Table table = named(loader.load(warnings), shown);
        for (Condition condition : conditions) {
            BitSet rows = condition.rows(table);
            if (rows.isEmpty()) {
                throw condition.unmet(table);
            }
            table = table.where(row -> rows.get((int) row));
        }
        if (table.kept() != null && table.kept().isEmpty()) {
            throw new BadInputException("where", "leaves no row, since none meets all the conditions.");
        }
        return table;
    }

    /** Loads several columns as one sequence, row by row, at the position {@link #POOLED}. */
    public Table loadPooled(List<ColumnProfile> columns, boolean asText, List<String> warnings) throws IOException {
        TableLoader loader = new TableLoader(source, options, budget);
        loader.addPool(
                ColumnProfile.pooled(
                        columns,
                        columns.size() + " columns, row by row",
                        source.outline().cells()),
                columns,
                asText);
        return named(loader.load(warnings), Objects.requireNonNullElse(options.column(), "*"));
    }

    /** Reads every column, and keeps only counts and examples. */
    public TableSummary summary() throws IOException {
        ColumnCensus[] census = names.columns().stream().map(ColumnCensus::new).toArray(ColumnCensus[]::new);
        List<String> warnings = new ArrayList<>(source.outline().warnings());
        long rows = source.scan(census, (cell, line) -> {}, warnings);
        return new TableSummary(
                rows,
                Arrays.stream(census).map(column -> column.summary(rows)).toList(),
                source.outline().reading(),
                warnings);
    }

    /** A bare list in JSON or an array has no columns to speak of. */
    private @Nullable String columnName(ColumnProfile chosen) {
        return names.columns().size() == 1
                        && chosen.heading().isEmpty()
                        && source.outline().reading().get(Reading.HEADER).isEmpty()
                ? null
                : chosen.name();
    }

    private static Table named(Table table, @Nullable String shown) {
        return new Table(
                table.rows(),
                table.numeric(),
                table.textual(),
                table.kept(),
                table.reading().with(Reading.COLUMN, shown),
                table.warnings(),
                table.remedies());
    }

    private List<Condition> conditions() {
        return Condition.parse("where", options.where(), names);
    }

    private void requireSettled() {
        UnsettledInputException doubt = source.outline().doubt();
        if (doubt != null) {
            throw doubt;
        }
    }
}
