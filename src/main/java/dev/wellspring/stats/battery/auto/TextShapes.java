package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.input.Numerals;
import dev.wellspring.data.Column;
import dev.wellspring.data.Table;
import dev.wellspring.upload.cell.HexType;
import dev.wellspring.upload.table.ColumnProfile;
import dev.wellspring.upload.table.TableReader;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** Finds the shape of cells that are read as text: tokens, labels, or a whole row in each cell. */
record TextShapes(TableReader reader, AutoOptions options, SequenceShapes sequences, RowShapes rowShapes) {
    Subject texts(List<ColumnProfile> columns) throws IOException {
        ColumnProfile first = columns.get(0);
        Table table = columns.size() == 1
                ? reader.load(List.of(), columns, List.of(), first.name())
                : reader.loadPooled(columns, true, List.of());
        Column column = table.texts(columns.size() == 1 ? first.position() : TableReader.POOLED);
        List<String> texts = table.keptRows()
                .mapToObj(column::text)
                .filter(text -> !text.isEmpty())
                .toList();
        if (texts.size() < table.keptRows().count()) {
            table.warnings().add("Skipped as empty: " + (table.keptRows().count() - texts.size()) + " cells.");
        }
        AutoOptions.requireRows(texts.size(), 1, "tokens");
        String description = "the " + texts.size() + (texts.size() == 1 ? " cell" : " cells")
                + (column.label().isEmpty() ? "" : " of " + column.label());
        // A row may be in one cell, as in "ACBD" or "3 1 2".
        Function<String, List<String>> split = text -> text.matches(".*[ ,;].*")
                ? List.of(text.replaceAll("[\\[\\]()']", "").strip().split("[ ,;]+", -1))
                : text.codePoints().mapToObj(Character::toString).toList();
        List<List<String>> sample =
                texts.stream().limit(TableShapes.JUDGED_ROWS).map(split).toList();
        if (options.shape() == Suite.Shape.SHUFFLES
                || options.shape() == null && texts.size() > 1 && RowShapes.areShuffles(sample)) {
            return new Subject(rowShapes.shuffles(texts.stream().map(split).toList()), table, description);
        }
        if (options.shape() == Suite.Shape.DRAWS
                || options.shape() == null
                        && texts.get(0).matches(".*[ ,;].*")
                        && sample.stream()
                                .allMatch(row -> row.size() == sample.get(0).size())
                        && RowShapes.areDraws(sample)) {
            return new Subject(rowShapes.draws(texts.stream().map(split).toList()), table, description);
        }
        if (options.shape() == null
                && sample.stream().allMatch(row -> row.size() == sample.get(0).size() && row.size() > 4)
                && texts.get(0).contains(" ")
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
        return new Subject(sequences.ofTexts(texts), table, description);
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
