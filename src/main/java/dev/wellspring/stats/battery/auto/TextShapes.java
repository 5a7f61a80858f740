package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.data.Column;
import dev.wellspring.data.Offer;
import dev.wellspring.data.Table;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.cell.HexType;
import dev.wellspring.upload.table.ColumnProfile;
import dev.wellspring.upload.table.TableReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the shape of cells that are read as text: tokens, labels, or a whole row in each cell. */
record TextShapes(TableReader reader, AutoOptions options, SequenceShapes sequences, RowShapes rowShapes) {
    private static final Pattern NUMBERING = Pattern.compile("\\D{0,64}+(\\d{1,9}+)[\\]'\"]*+ ?[=:).] *+(?=\\S)");

    /** Whole numbers with marks between them, as in 5-8-9-17-32+7. */
    private static final Pattern NUMBERS = Pattern.compile("\\d++(?:[\\p{Punct} ]{1,3}+\\d++)++");

    Subject texts(List<ColumnProfile> columns) throws IOException {
        ColumnProfile first = columns.get(0);
        Table table = columns.size() == 1
                ? reader.load(List.of(), columns, List.of(), first.name())
                : reader.loadPooled(columns, true, List.of());
        Column column = table.texts(columns.size() == 1 ? first.position() : TableReader.POOLED);
        List<String> cells = table.keptRows()
                .mapToObj(column::text)
                .filter(text -> !text.isEmpty())
                .toList();
        List<String> texts = withoutNumbering(cells, table.warnings());
        if (texts.size() < table.keptRows().count()) {
            table.warnings().add("Skipped as empty: " + (table.keptRows().count() - texts.size()) + " cells.");
        }
        AutoOptions.requireRows(texts.size(), 1, "tokens");
        String description = "the " + texts.size() + (texts.size() == 1 ? " cell" : " cells")
                + (column.label().isEmpty() ? "" : " of " + column.label());
        // A row may be in one cell, as in "ACBD" or "3 1 2".
        Function<String, List<String>> split = TextShapes::items;
        List<List<String>> sample =
                texts.stream().limit(TableShapes.JUDGED_ROWS).map(split).toList();
        if (options.shape() == Suite.Shape.SHUFFLES
                || options.shape() == null && texts.size() > 1 && RowShapes.areShuffles(sample)) {
            return new Subject(rowShapes.shuffles(texts.stream().map(split).toList()), table, description);
        }
        if (options.shape() == Suite.Shape.DRAWS
                || options.shape() == null
                        && hasSeparators(texts.get(0))
                        && sample.stream()
                                .allMatch(row -> row.size() == sample.get(0).size())
                        && RowShapes.areDraws(sample)) {
            return new Subject(rowShapes.draws(texts.stream().map(split).toList()), table, description);
        }
        if (options.shape() == null
                && sample.stream().allMatch(row -> row.size() == sample.get(0).size() && row.size() > 4)
                && hasSeparators(texts.get(0))
                && RowShapes.areDraws(sample.stream()
                        .map(row -> row.subList(0, row.size() - 1))
                        .toList())) {
            table.warnings().add("The last number of each row was left out, since it is not from the same draw.");
            return new Subject(
                    rowShapes.draws(texts.stream()
                            .map(split)
                            .map(row -> row.subList(0, row.size() - 1))
                            .toList()),
                    table,
                    description);
        }
        if (options.shape() == null) {
            refuseListsOfNumbers(texts.subList(0, sample.size()));
        }
        return new Subject(sequences.ofTexts(texts), table, description);
    }

    /** Whether each cell is a list of numbers, or a shuffle. */
    static boolean holdsRows(ColumnProfile column) {
        List<String> cells =
                column.sample().stream().limit(TableShapes.JUDGED_ROWS).toList();
        List<List<String>> rows = cells.stream().map(TextShapes::items).toList();
        return cells.stream().allMatch(NUMBERS.asMatchPredicate())
                || RowShapes.areShuffles(rows)
                || RowShapes.areDraws(rows) && hasSeparators(cells.get(0));
    }

    /** A counter before each token, as in "KEY_7=" or "7) ", is no part of it. */
    private static List<String> withoutNumbering(List<String> cells, List<String> warnings) {
        List<String> rests = new ArrayList<>();
        long last = 0;
        for (String cell : cells) {
            Matcher label = NUMBERING.matcher(cell);
            if (!label.lookingAt() || (!rests.isEmpty() && Long.parseLong(label.group(1)) != last + 1)) {
                return cells;
            }
            last = Long.parseLong(label.group(1));
            rests.add(cell.substring(label.end()));
        }
        if (!cells.isEmpty()) {
            warnings.add("Each cell starts with a label that counts up, which was left out.");
        }
        return rests;
    }

    private static boolean hasSeparators(String text) {
        return text.matches(".*[ ,;].*") || NUMBERS.matcher(text).matches();
    }

    private static List<String> items(String text) {
        if (NUMBERS.matcher(text).matches()) {
            return List.of(text.split("\\D+", -1));
        }
        return hasSeparators(text)
                ? List.of(text.replaceAll("[\\[\\]()']", "").strip().split("[ ,;]+", -1))
                : text.codePoints().mapToObj(Character::toString).toList();
    }

    /**
     * The digits of numbers such as 7-41-23 are not equally likely, so they must not be tested as a token's symbols. Single digits
     * are, and so are those of a code such as 0417-9923. Cells that recur often are labels, and are counted whole.
     */
    private static void refuseListsOfNumbers(List<String> texts) {
        if (!texts.stream().allMatch(NUMBERS.asMatchPredicate())
                || 4 * texts.stream().distinct().count() < texts.size()) {
            return;
        }
        List<Integer> widths = items(texts.get(0)).stream().map(String::length).toList();
        boolean fixed = texts.stream()
                .allMatch(text ->
                        items(text).stream().map(String::length).toList().equals(widths));
        if (!fixed || Collections.max(widths) == 2) {
            String mark = texts.get(0).replaceAll("\\d", "").substring(0, 1);
            throw new UnsettledInputException(
                    "delimiter",
                    "is needed, since cells such as " + BadInputException.quote(texts.get(0))
                            + " hold several numbers that are no shuffles or draws. Give each number a cell of its own.",
                    Offer.of("delimiter", mark.equals(" ") ? "space" : mark, "Split the cells into their numbers."),
                    Offer.of("shape", "tokens", "Test each digit as one of a token's equally likely symbols."));
        }
    }

    /** Digits are a token where leading zeros fill them to one length, where they pass 64 bits, or where they are an order of digits. */
    boolean areTokens(ColumnProfile column) {
        List<String> cells =
                column.sample().stream().filter(cell -> !cell.isEmpty()).toList();
        if (options.shape() != null || options.law().distribution() != null || cells.isEmpty()) {
            return options.shape() == Suite.Shape.TOKENS || options.shape() == Suite.Shape.SHUFFLES;
        }
        // An American wheel has both 0 and 00.
        if (cells.contains("0") && cells.contains("00")) {
            return true;
        }
        int length = cells.get(0).length();
        return length >= 3
                && cells.stream().allMatch(cell -> cell.length() == length && Numerals.allDigits(cell))
                && (length > 20
                        || length > 3
                                && cells.stream().anyMatch(cell -> cell.startsWith("0"))
                                && !(column.type().first() instanceof HexType)
                        || RowShapes.areShuffles(cells.stream()
                                .limit(TableShapes.JUDGED_ROWS)
                                .map(cell -> List.of(cell.split("", length)))
                                .toList()));
    }
}
