package dev.wellspring.upload.table;

import dev.wellspring.data.Column;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What a column is for, as far as its heading and its first cells show. */
public enum Role {
    EMPTY(""),
    TEXT(""),
    INDEX(""),
    COUNTER("counts the rows"),
    IDENTIFIER("is an identifier"),
    CLOCK("is a clock"),
    RISING("only rises or only falls"),
    MEASURE("");

    private static final Pattern IDENTIFIER_HEADING = Pattern.compile(
            "(?:(?i:(?:.*[ _.-])?(?:id|uid|pid|idx|rowid|rownames|seq|seqno|zip|zipcode|postcode)\\.?)|.*\\p{Ll}I[dD]|(?i:id[ _].*))");

    /** These name an identifier only where the values do not repeat. */
    private static final Pattern SERIAL_HEADING = Pattern.compile(
            "(?i)(?:.*[ _.-])?(?:no|nr|#|index|row|ticket|serial)\\.?|(?:order|invoice|customer|ticket|case|call|serial|phone|account|patient|part)[ _-]?(?:number|num)");

    private static final Pattern CLOCK_HEADING = Pattern.compile(
            "(?i).*(?:time|zeit|hora|heure|clock|epoch|date|start|end|arriv|depart|begin|creat|_at\\b).*|ts?|millis|micros");

    /** The chance that values in random order would be sorted, below which they are taken to be sorted by design. */
    private static final double LOG_SORTED_BY_CHANCE = Math.log(1e-4);

    private final String reason;

    Role(String reason) {
        this.reason = reason;
    }

    /** Why such a column is not read by default; empty where no reason is owed. */
    public String reason() {
        return reason;
    }

    public boolean holdsValues() {
        return this != EMPTY && this != TEXT && this != INDEX;
    }

    static boolean namesAClock(String heading) {
        return CLOCK_HEADING.matcher(heading).matches();
    }

    static boolean namesAnIdentifier(String heading) {
        return IDENTIFIER_HEADING.matcher(heading).matches()
                || SERIAL_HEADING.matcher(heading).matches();
    }

    /** The role of a column of values. {@code first} says that it is the table's first, of so many {@code columns}. */
    static Role of(String heading, Column.Kind kind, double[] values, boolean first, int columns) {
        if (kind == Column.Kind.TIMESTAMP
                || kind != Column.Kind.DURATION && namesAClock(heading) && epochMicros(values) > 0) {
            return CLOCK;
        }
        boolean whole =
                kind != Column.Kind.DURATION && Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        if (whole && counts(values, first, columns)) {
            return COUNTER;
        }
        if (whole
                && columns > 1
                && (IDENTIFIER_HEADING.matcher(heading).matches()
                        || SERIAL_HEADING.matcher(heading).matches()
                                && Arrays.stream(values).distinct().count() > 0.9 * values.length
                                && values.length > 4)) {
            return IDENTIFIER;
        }
        return isSorted(values) ? RISING : MEASURE;
    }

    /** If the values are times since 1970 between 2001 and 2096, the microseconds in their unit; otherwise 0. */
    static double epochMicros(double[] values) {
        return DoubleStream.of(1e6, 1e3, 1, 1e-3)
                .filter(unit -> values.length > 0
                        && Arrays.stream(values).allMatch(value -> value * unit > 1e15 && value * unit < 4e15))
                .findFirst()
                .orElse(0);
    }

    /** Under five rows, only a first column from 0 or 1 is convincing. It may count the rows or the values in them. */
    static boolean counts(double[] values, boolean first, int columns) {
        double step = values.length < 3 ? 0 : values[1] - values[0];
        boolean steady =
                step != 0 && IntStream.range(1, values.length).allMatch(i -> values[i] - values[i - 1] == step);
        return steady
                && (values.length >= 5
                        || first && values[0] >= 0 && values[0] <= 1 && (step == 1 || step == columns - 1));
    }

    /** A long log may step back now and then, when a clock wraps or lines are written out of turn. */
    public static boolean isSorted(double[] values) {
        int up = 0;
        int down = 0;
        // There are two sorted orders, and ties make each more likely.
        double logChance = Math.log(2);
        for (int i = 1, tied = 1; i < values.length; i++) {
            up += values[i] > values[i - 1] ? 1 : 0;
            down += values[i] < values[i - 1] ? 1 : 0;
            tied = values[i] == values[i - 1] ? tied + 1 : 1;
            logChance += Math.log(tied / (i + 1.0));
        }
        return Math.min(up, down) == 0
                ? logChance < LOG_SORTED_BY_CHANCE
                : up + down >= 40 && 30 * Math.min(up, down) <= up + down;
    }
}
