package dev.wellspring.upload.table;

import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.upload.body.CellOptions;
import dev.wellspring.upload.body.MissingMarks;
import dev.wellspring.upload.body.NumberSyntax;
import dev.wellspring.upload.cell.CellType;
import dev.wellspring.upload.cell.TypeGuess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The type of each column, judged from rows that are surely data, and what that says about any other row. */
public final class ColumnTypes {
    /** A cell such as "about 0.13" is a spoilt value, and neither a heading nor a footer. */
    private static final Pattern WORD_AND_FRACTION = Pattern.compile("\\p{L}{1,10}\\s+[+-]?\\d+[.,]\\d+");

    /** Null for a column of text. */
    private final @Nullable CellType[] types;

    private final int[] typed;
    private final List<List<CellType>> rivals = new ArrayList<>();

    ColumnTypes(List<Row> data, CellOptions options) {
        types = new CellType[data.stream().mapToInt(Row::width).max().orElse(0)];
        for (int column = 0; column < types.length; column++) {
            CurrentBudget.step();
            TypeGuess guess = TypeGuess.of(cells(data, column), "", options);
            boolean damaged = guess.present() > 0
                    && cells(data, column).stream().allMatch(cell -> cell.isEmpty() || NumberSyntax.isDamaged(cell));
            rivals.add(guess.types());
            types[column] = guess.isTyped() || damaged ? guess.first() : null;
        }
        typed = IntStream.range(0, types.length)
                .filter(column -> types[column] != null)
                .toArray();
    }

    static List<String> cells(List<Row> rows, int column) {
        return rows.stream().map(row -> row.cell(column)).toList();
    }

    public @Nullable CellType of(int column) {
        return column < types.length ? types[column] : null;
    }

    /** How many columns hold values. */
    public int count() {
        return typed.length;
    }

    /** One more than the position of the last column of values. */
    int end() {
        return typed.length == 0 ? 0 : typed[typed.length - 1] + 1;
    }

    /** How many of the row's cells are values where values belong, or were meant to be. */
    public int values(Row row) {
        return (int) Arrays.stream(typed).filter(column -> isValue(row, column)).count();
    }

    /** How many of the row's cells are words where values belong. */
    int words(Row row) {
        return (int) Arrays.stream(typed)
                .filter(column -> !row.cell(column).isEmpty() && !isValue(row, column))
                .count();
    }

    boolean isValue(Row row, int column) {
        CellType type = of(column);
        String cell = row.cell(column);
        return type != null
                && !cell.isEmpty()
                && (reads(row, column)
                        || MissingMarks.isMissing(cell)
                        || NumberSyntax.POINT.isNumberLike(cell)
                        || NumberSyntax.EITHER.isNumberLike(cell)
                        || type.kind().isTime()
                                && Character.isDigit(cell.charAt(0))
                                && cell.length() < 32
                                && !cell.contains("  "));
    }

    boolean hidesNumber(Row row) {
        return types.length == 1
                && row.width() == 1
                && row.cell(0).length() < 40
                && WORD_AND_FRACTION.matcher(row.cell(0)).matches();
    }

    /** How many digits of the rows stand in cells that can be read. The more, the better the rows were split. */
    public long digits(List<Row> rows) {
        long digits = 0;
        for (Row row : rows) {
            for (int column : typed) {
                digits += reads(row, column)
                        ? row.cell(column).chars().filter(Character::isDigit).count()
                        : 0;
            }
        }
        return digits;
    }

    private boolean reads(Row row, int column) {
        for (CellType type : rivals.get(column)) {
            if (type.reads(row.cell(column))) {
                return true;
            }
        }
        return false;
    }
}
