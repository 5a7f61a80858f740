package dev.wellspring.upload.text;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.upload.body.NumberSyntax;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.table.Row;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A delimiter and a way of writing numbers. The guess is the pair under which the most digits read as numbers. */
record Dialect(char delimiter, NumberSyntax syntax) {
    /** In order of preference, for when two read equally well: lines like 0,5811 are decimals, not two cells. */
    private static final String DELIMITERS = ReadOptions.NONE + "\t;|" + ReadOptions.SPACES + ",";

    private static final int ROWS = 400;
    private static final Pattern WORD_FIRST = Pattern.compile("\\W*+\\p{L}.*", Pattern.DOTALL);
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}(?: \\d{3}){1,6}(?:[.,]\\d++)?");
    private static final Pattern BOTH_MARKS = Pattern.compile(".*\\d(?:,\\d{3}\\.|\\.\\d{3},)\\d.*");

    private record Reading(Dialect dialect, List<Row> rows, List<String> numbers, long digits) {}

    /** {@code start} is the first part of the text. */
    static Dialect guess(
            String start, @Nullable Character delimiter, @Nullable Character decimal, int skip, boolean headed)
            throws IOException {
        List<Reading> readings = new ArrayList<>();
        for (char each : (delimiter == null ? DELIMITERS : delimiter.toString()).toCharArray()) {
            List<Row> rows = rows(start, each, skip);
            for (char mark : (decimal == null ? ".," : decimal.toString()).toCharArray()) {
                readings.add(read(each, mark, decimal != null, rows, delimiter != null));
            }
        }
        Reading best = readings.get(0);
        for (Reading reading : readings) {
            // Commas that split as well as spaces do, as in "0.1, 0.2", also split the headings.
            boolean commasToo = best.dialect.delimiter == ReadOptions.SPACES && best.dialect.syntax.decimal() == '.';
            boolean twoHeadings = headed
                    && decimal == null
                    && best.dialect.delimiter == ReadOptions.NONE
                    && hasTwoHeadings(reading.rows);
            if (reading.digits > best.digits
                    || (reading.digits == best.digits
                            && reading.dialect.delimiter == ','
                            && reading.dialect.syntax.decimal() == '.'
                            && (commasToo || (twoHeadings && best.dialect.syntax.decimal() == ',')))) {
                best = reading;
            }
        }
        refuseAmbiguity(best, delimiter == null, decimal == null);
        return best.dialect;
    }

    private static List<Row> rows(String start, char delimiter, int skip) throws IOException {
        List<Row> rows = new ArrayList<>();
        Tokenizer tokenizer = new Tokenizer(new StringReader(start), delimiter, skip);
        try {
            for (Row row = tokenizer.next(); row != null && rows.size() < ROWS; row = tokenizer.next()) {
                rows.add(row);
            }
            return rows;
        } catch (BadInputException wrongDelimiter) {
            return rows;
        }
    }

    private static Reading read(
            char delimiter, char decimal, boolean decimalGiven, List<Row> rows, boolean delimiterGiven) {
        List<Row> body = body(rows);
        List<String> cells = body.stream().flatMap(row -> row.cells().stream()).toList();
        NumberSyntax syntax = new NumberSyntax(
                decimal,
                decimalGiven
                        || cells.stream()
                                .anyMatch(cell -> cell.length() < 40
                                        && BOTH_MARKS.matcher(cell).matches()));
        // With no delimiter a space could as well part two columns, so it is not taken for a thousands separator.
        List<String> numbers = cells.stream()
                .filter(cell -> !Double.isNaN(syntax.parse(cell))
                        && (delimiterGiven
                                || delimiter != ReadOptions.NONE
                                || !cell.contains(" ")
                                || cell.endsWith("%")))
                .toList();
        // One stray comma or space in a single column is a bad cell, not a second column.
        long split = body.stream().filter(row -> row.width() > 1).count();
        boolean splits = delimiterGiven
                || delimiter == ReadOptions.NONE
                || 2 * split >= body.size()
                || (split > 0 && delimiter != ',' && delimiter != ReadOptions.SPACES);
        return new Reading(
                new Dialect(delimiter, syntax),
                rows,
                numbers,
                splits
                        ? numbers.stream()
                                .flatMapToInt(String::chars)
                                .filter(Character::isDigit)
                                .count()
                        : -1);
    }

    /** The rows after any titles and headings, whose digits would mislead. */
    private static List<Row> body(List<Row> rows) {
        List<Row> rest = rows.stream()
                .dropWhile(
                        row -> WORD_FIRST.matcher(String.join(" ", row.cells())).matches())
                .toList();
        return rest.isEmpty() ? rows.subList(rows.size() / 2, rows.size()) : rest;
    }

    /** As in "a,b" over "1,2". Under a title such as "Weight, kg", a leading zero shows the comma to be a decimal mark. */
    private static boolean hasTwoHeadings(List<Row> rows) {
        List<Row> body = body(rows);
        int heading = rows.size() - body.size() - 1;
        return heading >= 0
                && rows.get(heading).width() == 2
                && body.stream().noneMatch(row -> row.cell(1).matches("0\\d+"))
                && !body.stream().allMatch(row -> row.cell(0).equals("0"));
    }

    private static void refuseAmbiguity(Reading reading, boolean delimiterGuessed, boolean decimalGuessed) {
        List<String> marked =
                reading.numbers.stream().filter(number -> number.contains(",")).toList();
        if (decimalGuessed
                && !reading.dialect.syntax.grouped()
                && !marked.isEmpty()
                && marked.stream().allMatch(NumberSyntax.AMBIGUOUS.asMatchPredicate())) {
            throw new BadInputException(
                    "decimal",
                    "is needed: the comma in " + BadInputException.quote(marked.get(0))
                            + " could mark decimals or thousands. Set decimal=comma or decimal=point.");
        }
        List<String> split = body(reading.rows).stream()
                .filter(row -> row.width() > 1)
                .map(row -> String.join(" ", row.cells()))
                .toList();
        if (delimiterGuessed
                && reading.dialect.delimiter == ReadOptions.SPACES
                && !split.isEmpty()
                && split.stream().allMatch(SPACED_THOUSANDS.asMatchPredicate())) {
            throw new BadInputException(
                    "delimiter",
                    "is needed: " + BadInputException.quote(split.get(0))
                            + " could be one number or several. Set delimiter=none or delimiter=space.");
        }
    }
}
