package dev.wellspring.upload.table;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Offer;
import dev.wellspring.data.SelectOptions;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.body.Choices;
import dev.wellspring.upload.cell.NumberType;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Refuses a table's one column of values where its neighbours show that it may not be one sample of one quantity.
 *
 * @param open the columns that hold values, and that no other option has taken
 */
record ColumnDoubts(
        Outline.Shape shape, ColumnNames names, List<ColumnProfile> open, Set<Integer> taken, SelectOptions options) {
    private static final Pattern COUNT_HEADING = Pattern.compile(
            "(?i)(?:.*[ _])?(?:counts?|freq\\w*|n|f|times|occurrences|observed|tally|anzahl|h\u00e4ufigkeit)|(?:number|no\\.?|#) of .*");
    private static final Pattern UNIT = Pattern.compile("[kmc\u00b5]?[gml]|[kKMG]i?B|[mk][VAW]|[kM]?Hz|lbs?|oz");
    private static final Pattern SEQUENCE_HEADING = Pattern.compile(
            "(?i)[ijknt]|.*(?:run|trial|rep|sample|roll|draw|step|obs|item|day|week|month|year|call\\b|customer\\b|case|flip|toss).*");

    /** A frequency table seldom has more rows. */
    private static final int FEW_CLASSES = 30;

    void refuseIfDoubtful(ColumnProfile values) {
        refuseFrequencyTable(values);
        refuseAlternatingLabels(values);
        refuseMixedUnits(values);
        refuseRivalInSeveralUnits(values);
    }

    static boolean isHeadedAsCounts(ColumnProfile column) {
        return COUNT_HEADING.matcher(column.heading()).matches();
    }

    /** Classes beside their counts look just like row numbers beside whole values. */
    private void refuseFrequencyTable(ColumnProfile counts) {
        ColumnProfile classes = open.get(0);
        if (shape == Outline.Shape.NAMED
                && open.size() == 2
                && !classes.equals(counts)
                && (classes.role() == Role.COUNTER || classes.role() == Role.RISING)
                && !classes.heading().isEmpty()
                && !classes.kind().isTime()
                && counts.isWhole()
                && Arrays.stream(counts.values()).allMatch(count -> count >= 0)
                && !Role.namesAnIdentifier(classes.heading())
                && !Role.namesAClock(classes.heading())
                && !SEQUENCE_HEADING.matcher(classes.heading()).matches()
                && (counts.sample().size() <= FEW_CLASSES || isHeadedAsCounts(counts))) {
            throw new UnsettledInputException(
                    "column",
                    "is needed, since " + counts.label() + " could be the values, or could say how often each "
                            + classes.label() + " occurs.",
                    weighted(classes, counts),
                    names.offer(counts));
        }
    }

    /** Lines such as "real 1.2", "user 0.8" and "sys 0.1" in turn are several quantities, and not one. */
    private void refuseAlternatingLabels(ColumnProfile values) {
        ColumnProfile labels = names.columns().get(Math.max(0, values.position() - 1));
        List<String> cells = labels.sample();
        List<String> distinct =
                cells.stream().distinct().limit(ColumnChoice.MOST_OFFERS + 1L).toList();
        if (labels.role() == Role.TEXT
                && labels.heading().isEmpty()
                && options.where().isEmpty()
                && !taken.contains(labels.position())
                && distinct.size() > 1
                && distinct.size() <= ColumnChoice.MOST_OFFERS
                && cells.size() >= 3 * distinct.size()
                && IntStream.range(0, cells.size())
                        .allMatch(row -> cells.get(row).equals(distinct.get(row % distinct.size())))) {
            throw new UnsettledInputException(
                    "where",
                    "is needed, since the lines give " + Choices.list(distinct) + " in turn.",
                    Stream.concat(
                                    distinct.stream()
                                            .map(label -> Offer.of(
                                                    "where",
                                                    labels.name() + ":" + label,
                                                    "Read the values of " + BadInputException.quote(label) + ".")),
                                    Stream.of(Offer.of(
                                            "column", names.reference(values), "Read them all as one quantity.")))
                            .toList());
        }
    }

    /** A column such as 723 Mbits/sec and 3.11 Gbits/sec cannot be read, but may still be the one that is meant. */
    private void refuseRivalInSeveralUnits(ColumnProfile values) {
        for (ColumnProfile rival : names.columns()) {
            if (rival.role() == Role.TEXT
                    && !taken.contains(rival.position())
                    && NumberType.haveSeveralUnits(rival.sample())) {
                throw new UnsettledInputException(
                        "column",
                        "is needed, since " + rival.label()
                                + " holds values too. To read those, write them all in one unit.",
                        names.offer(values));
            }
        }
    }

    private void refuseMixedUnits(ColumnProfile values) {
        ColumnProfile next = names.columns().get(Math.min(names.columns().size() - 1, values.position() + 1));
        List<String> units = next.sample().stream().distinct().limit(5).toList();
        if (next.role() == Role.TEXT
                && !taken.contains(next.position())
                && units.size() > 1
                && units.stream().allMatch(UNIT.asMatchPredicate())) {
            throw new UnsettledInputException(
                    "where",
                    "is needed, since the values are in several units: " + Choices.list(units)
                            + ". Convert them to one, or read one at a time.",
                    units.stream()
                            .map(unit -> Offer.of(
                                    "where", names.reference(next) + ":" + unit, "Read the values in " + unit + "."))
                            .toList());
        }
    }

    Offer weighted(ColumnProfile classes, ColumnProfile counts) {
        return Offer.of("column", names.reference(classes), "Read " + classes.label() + ".")
                .and(Offer.of(
                        "weights",
                        names.reference(counts),
                        "Take each value as often as " + counts.label() + " says."));
    }
}
