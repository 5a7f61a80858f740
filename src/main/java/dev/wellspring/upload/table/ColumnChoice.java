package dev.wellspring.upload.table;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.CellPlace;
import dev.wellspring.data.Column;
import dev.wellspring.data.Offer;
import dev.wellspring.data.SelectOptions;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.body.CellFaults;
import dev.wellspring.upload.body.Choices;
import dev.wellspring.upload.cell.NumberType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settles which column of a table is meant, or refuses with the choices. */
final class ColumnChoice {
    static final int MOST_OFFERS = 16;
    private static final Offer ALL = new Offer("column=*", "Read all the numbers as one sequence, row by row.");

    /** The columns to read, which are one sequence if there are several, and the word that the caller is owed. */
    record Choice(List<ColumnProfile> columns, List<String> warnings) {}

    private final Outline.Shape shape;
    private final ColumnNames names;
    private final SelectOptions options;
    private final ColumnDoubts doubts;

    /** The columns that hold values, and that no other option has taken. */
    private final List<ColumnProfile> open;

    ColumnChoice(Outline.Shape shape, ColumnNames names, Set<Integer> taken, SelectOptions options) {
        this.shape = shape;
        this.names = names;
        this.options = options;
        open = names.columns().stream()
                .filter(column -> column.role().holdsValues() && !taken.contains(column.position()))
                .toList();
        doubts = new ColumnDoubts(shape, names, open, taken, options);
    }

    Choice choose() {
        String wanted = options.column();
        if (wanted != null && !wanted.equals("*")) {
            return new Choice(names.several("column", wanted), List.of());
        }
        if (open.isEmpty()) {
            throw noNumbers();
        }
        if (wanted != null) {
            List<ColumnProfile> numbers = open.stream()
                    .filter(column -> column.kind() != Column.Kind.TIMESTAMP)
                    .toList();
            return pick(numbers.isEmpty() ? open : numbers);
        }
        if (options.until() != null) {
            return startOf(names.get("until", options.until()));
        }
        if (options.differences() || options.wantsTimes()) {
            return times();
        }
        if (options.weights() != null) {
            return theOnly(with(Role.MEASURE, Role.RISING, Role.COUNTER), open);
        }
        return shape == Outline.Shape.GRID && open.size() > 1 ? ofGrid() : measure();
    }

    private Choice measure() {
        List<ColumnProfile> measures = with(Role.MEASURE);
        if (measures.size() == 1) {
            doubts.refuseIfDoubtful(measures.get(0));
            return pick(measures);
        }
        if (!measures.isEmpty()) {
            throw ask("is needed, since several hold values: " + ColumnNames.list(measures) + ".", measures);
        }
        // What is left may be sorted measurements, or the output of a generator that counts.
        List<ColumnProfile> left = open.stream()
                .filter(column -> column.role() == Role.RISING
                        || column.role() == Role.COUNTER
                                && (names.columns().size() == 1
                                        || column.position() > 0 && !Role.namesAnIdentifier(column.heading())))
                .toList();
        if (left.size() == 1 && (open.size() == 1 || left.get(0).kind() != Column.Kind.DURATION)) {
            return pick(left);
        }
        throw ask(
                "is needed, since each column of values is a counter, an identifier or a clock: "
                        + ColumnNames.list(open) + ".",
                List.of());
    }

    private Choice ofGrid() {
        List<ColumnProfile> afterLabels =
                open.stream().dropWhile(column -> column.role() != Role.MEASURE).toList();
        boolean onlyNumbers = names.columns().stream().noneMatch(column -> column.role() == Role.TEXT);
        boolean oneKind = open.stream().noneMatch(column -> column.kind().isTime());
        if (onlyNumbers && oneKind && afterLabels.isEmpty() && Grids.areSortedByRows(open)) {
            return pick(open);
        }
        boolean trailingClock = afterLabels.size() == 2 && afterLabels.get(1).role() != Role.MEASURE;
        return afterLabels.size() > 1 && !trailingClock && onlyNumbers && Grids.areAlike(afterLabels)
                ? pick(afterLabels)
                : measure();
    }

    private Choice times() {
        List<ColumnProfile> clocks = with(Role.CLOCK).stream()
                .filter(column -> !column.followsDate())
                .toList();
        return theOnly(
                Stream.of(clocks, with(Role.RISING), with(Role.MEASURE))
                        .filter(tier -> !tier.isEmpty())
                        .findFirst()
                        .orElse(open),
                open);
    }

    private Choice startOf(ColumnProfile end) {
        Column.Kind kind = end.followsDate() ? Column.Kind.TIMESTAMP : end.kind();
        List<ColumnProfile> alike = open.stream()
                .filter(column -> (column.kind() == kind
                                || !kind.isTime() && !column.kind().isTime())
                        && column.role() != Role.COUNTER
                        && column.role() != Role.IDENTIFIER
                        && !column.followsDate())
                .toList();
        return theOnly(alike, open);
    }

    private Choice theOnly(List<ColumnProfile> candidates, List<ColumnProfile> otherwise) {
        if (candidates.size() == 1) {
            return new Choice(
                    candidates,
                    open.size() == 1
                            ? List.of()
                            : List.of("Of " + ColumnNames.list(open) + ", "
                                    + candidates.get(0).label() + " was read. To read another, set column."));
        }
        List<ColumnProfile> offered = candidates.isEmpty() ? otherwise : candidates;
        throw new UnsettledInputException(
                "column",
                "is needed, since it could be any of " + ColumnNames.list(offered) + ".",
                offered.stream().limit(MOST_OFFERS).map(names::offer).toList());
    }

    private Choice pick(List<ColumnProfile> chosen) {
        Set<Integer> positions = chosen.stream().map(ColumnProfile::position).collect(Collectors.toSet());
        List<String> warnings = new ArrayList<>(open.stream()
                .filter(column -> !positions.contains(column.position()))
                .limit(5)
                .map(column -> sentence(column) + ", so it was left out. To read it, set column.")
                .toList());
        ColumnProfile only = chosen.get(0);
        if (chosen.size() == 1
                && only.role() != Role.MEASURE
                && only.sample().size() >= 5
                && options.column() == null) {
            warnings.add(
                    sentence(only)
                            + ", but was read, since no other could be meant. If it holds the times of events, set differences=true.");
        }
        return new Choice(chosen, warnings);
    }

    private static String sentence(ColumnProfile column) {
        return (column.heading().isEmpty()
                        ? column.label().isEmpty() ? "The column" : "Column " + column.name()
                        : "The column " + column.label())
                + " " + column.role().reason();
    }

    /** Offers the likely columns first, and then what can be made of the clocks. */
    private UnsettledInputException ask(String doubt, List<ColumnProfile> likely) {
        List<Offer> offers = new ArrayList<>(
                likely.stream().limit(MOST_OFFERS).map(names::offer).toList());
        List<ColumnProfile> clocks = with(Role.CLOCK, Role.RISING).stream()
                .filter(column -> !column.followsDate())
                .limit(4)
                .toList();
        for (int i = 0; i < clocks.size(); i++) {
            Offer start = Offer.of(
                    "column",
                    names.reference(clocks.get(i)),
                    "Read "
                            + (clocks.get(i).label().isEmpty()
                                    ? "the times"
                                    : clocks.get(i).label()) + ".");
            if (i + 1 < clocks.size()
                    && clocks.get(i + 1).kind() == clocks.get(i).kind()) {
                offers.add(start.and(Offer.of(
                        "until",
                        names.reference(clocks.get(i + 1)),
                        "Take the time from it until " + clocks.get(i + 1).label() + ".")));
            }
            offers.add(start.and(Offer.of("differences", "true", "Take the gaps between its sorted values.")));
        }
        open.stream()
                .filter(column ->
                        (likely.isEmpty() || column.role() == Role.RISING) && column.kind() != Column.Kind.TIMESTAMP)
                .limit(MOST_OFFERS)
                .map(names::offer)
                .forEach(offers::add);
        if (likely.size() == 2 && likely.get(1).isWhole() && ColumnDoubts.isHeadedAsCounts(likely.get(1))) {
            offers.add(doubts.weighted(likely.get(0), likely.get(1)));
        }
        if (mayBeOneSequence(likely)) {
            offers.add(open.size() > 4 ? 0 : offers.size(), ALL);
        }
        return new UnsettledInputException("column", doubt, offers);
    }

    /** Columns in different units never are. Without headings they need not look alike, since a defect can make them differ. */
    private boolean mayBeOneSequence(List<ColumnProfile> likely) {
        long units = open.stream()
                .map(column -> column.kind().isTime()
                        + (column.type().first() instanceof NumberType number ? number.affix() : ""))
                .distinct()
                .count();
        return open.size() > 1
                && units == 1
                && (((likely.size() == open.size() || open.size() > 2) && Grids.areAlike(open))
                        || (shape == Outline.Shape.GRID
                                && with(Role.CLOCK, Role.COUNTER).isEmpty()));
    }

    private BadInputException noNumbers() {
        List<String> cells = names.columns().stream()
                .flatMap(column ->
                        column.sample().stream().filter(cell -> !cell.isEmpty()).limit(2))
                .limit(4)
                .toList();
        cells.forEach(cell -> CellFaults.refuseIfSpoilt(new CellPlace(1, cell)));
        boolean haveUnits = names.columns().stream().anyMatch(column -> NumberType.haveSeveralUnits(column.sample()));
        return new UnsettledInputException(
                "body",
                "has no numbers that can be read"
                        + (cells.isEmpty()
                                ? "."
                                : "; it has cells such as " + Choices.list(cells)
                                        + (haveUnits
                                                ? ". Their units differ: write them all in one unit."
                                                : ". Check delimiter and decimal.")
                                        + " To test tokens or labels, use the battery auto."),
                !cells.isEmpty() && cells.stream().allMatch(cell -> cell.matches("(?:0[xX])?\\p{XDigit}{2,}"))
                        ? List.of(Offer.of("encoding", "hex", "Read it as hexadecimal bytes."))
                        : List.of());
    }

    private List<ColumnProfile> with(Role... roles) {
        return open.stream()
                .filter(column -> Arrays.asList(roles).contains(column.role()))
                .toList();
    }
}
