package dev.wellspring.upload.body;

import java.util.Locale;
import java.util.Set;

/** The ways in which programs and people write that a cell has no value. */
public final class MissingMarks {
    private static final Set<String> MARKS = Set.of(
            "",
            "\"\"",
            "na",
            "n/a",
            "n.a.",
            "n.a",
            "<na>",
            "nan",
            "-nan",
            "nat",
            "null",
            "(null)",
            "none",
            "nil",
            "undefined",
            "missing",
            "-",
            "--",
            "---",
            "\u2013",
            "\u2014",
            "?",
            ".",
            "\\n",
            "#n/a",
            "#na",
            "#nv",
            "#n/d",
            "#n/b",
            "#null!",
            "#div/0!",
            "#num!",
            "#value!",
            "#ref!",
            "#name?");
    private static final int LONGEST = 9;

    private MissingMarks() {}

    public static boolean isMissing(String cell) {
        return cell.length() <= LONGEST && MARKS.contains(cell.toLowerCase(Locale.ROOT));
    }
}
