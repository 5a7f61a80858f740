package dev.wellspring.upload.table;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Column;
import dev.wellspring.data.NumberList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps a column's cells as they were written. Labels that repeat share one string. */
final class TextColumnBuilder implements CellSink {
    private static final int MOST_SHARED = 1 << 12;
    private static final int BYTES_PER_STRING = 48;
    private static final int BYTES_PER_ROW = 12;
    private static final int CHARGED_AT_ONCE = 1 << 16;

    private final String label;
    private final Budget budget;
    private final List<String> texts = new ArrayList<>();
    private final Map<String, String> shared = new HashMap<>();
    private long uncharged;

    TextColumnBuilder(String label, Budget budget) {
        this.label = label;
        this.budget = budget;
    }

    @Override
    public void accept(String cell, long line) {
        String known = shared.size() < MOST_SHARED ? shared.putIfAbsent(cell, cell) : shared.get(cell);
        texts.add(known == null ? cell : known);
        uncharged += BYTES_PER_ROW + (known == null ? BYTES_PER_STRING + 2L * cell.length() : 0);
        if (uncharged >= CHARGED_AT_ONCE) {
            budget.check();
            budget.reserve(uncharged);
            uncharged = 0;
        }
    }

    Column build() {
        return new Column(
                label, Column.Kind.TEXT, new NumberList(budget), texts, texts.size(), new BitSet(), Map.of(), 0, "");
    }
}
