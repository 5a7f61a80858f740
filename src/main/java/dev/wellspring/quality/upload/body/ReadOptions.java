package dev.wellspring.quality.upload.body;

import dev.wellspring.spec.Arguments;
import dev.wellspring.spec.BadInputException;
import dev.wellspring.spec.Parameter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the caller says about an upload. Whatever is null is guessed.
 *
 * @param unitInterval values must lie from 0 to 1
 * @param maxUnpacked the limit on an xlsx file's contents, in bytes
 */
public record ReadOptions(
        @Nullable String encoding,
        @Nullable String column,
        @Nullable Character delimiter,
        @Nullable Character decimal,
        @Nullable Boolean header,
        int skip,
        @Nullable String sheet,
        @Nullable Charset charset,
        boolean unitInterval,
        long maxUnpacked) {

    public static final List<Parameter> PARAMETERS = List.of(
            Parameter.text(
                            "column",
                            "The column to read: a heading, else a position from 1. * reads every column, row by row.")
                    .optional(),
            Parameter.text(
                            "delimiter",
                            "What separates cells: comma, semicolon, tab, space, pipe, none, or the character itself.")
                    .optional(),
            Parameter.text("decimal", "The decimal mark: point or comma, or the character itself.")
                    .optional(),
            Parameter.flag("header", "Whether a row of headings comes before the data.")
                    .optional(),
            Parameter.integer("skip", "Lines to pass over at the start.", 0, 1000)
                    .optional(),
            Parameter.text("sheet", "The sheet of an xlsx file: a name, else a position from 1.")
                    .optional(),
            Parameter.text("charset", "The encoding of text that has no byte-order mark, such as windows-1251.")
                    .optional(),
            Parameter.choice(
                            "encoding",
                            "For a binary body. bytes: as /v1/bytes gives them. bits: high bit first, packed or as the characters 0 and 1."
                                    + " f64: little-endian doubles.",
                            "bytes",
                            "bits",
                            "f64")
                    .optional());

    /** Stands for any run of spaces and tabs. */
    public static final char SPACES = ' ';

    /** Stands for no delimiter: each line is one cell. */
    public static final char NONE = '\n';

    private static final Map<String, Character> MARKS = Map.of(
            "comma",
            ',',
            "semicolon",
            ';',
            "tab",
            '\t',
            "\\t",
            '\t',
            "space",
            SPACES,
            "whitespace",
            SPACES,
            "pipe",
            '|',
            "none",
            NONE,
            "point",
            '.',
            "dot",
            '.');

    public static ReadOptions of(Arguments arguments, boolean unitInterval, long maxUnpacked) {
        Character decimal = mark(arguments, "decimal");
        if (decimal != null && decimal != '.' && decimal != ',') {
            throw new BadInputException("decimal", "must be point or comma.");
        }
        return new ReadOptions(
                arguments.textOrNull("encoding"),
                arguments.textOrNull("column"),
                mark(arguments, "delimiter"),
                decimal,
                arguments.has("header") ? arguments.flag("header") : null,
                arguments.has("skip") ? arguments.integer("skip") : 0,
                arguments.textOrNull("sheet"),
                charset(arguments.textOrNull("charset")),
                unitInterval,
                maxUnpacked);
    }

    public static String name(char mark) {
        return Stream.of("comma", "semicolon", "tab", "space", "pipe", "none", "point")
                .filter(name -> Objects.equals(MARKS.get(name), mark))
                .findFirst()
                .orElse(String.valueOf(mark));
    }

    /** Refuses a value that cannot be tested. {@code where} is asked only then. */
    public double checked(double value, Supplier<String> where) {
        if (!Double.isFinite(value)) {
            throw new BadInputException("body", where.get() + " is not a finite number.");
        }
        if (unitInterval && (value < 0 || value > 1)) {
            throw new BadInputException(
                    "body",
                    where.get() + " is outside [0, 1]. If the data follow another law, name it in distribution,"
                            + " as in distribution=normal(mean=10,sd=2).");
        }
        return value;
    }

    private static @Nullable Character mark(Arguments arguments, String name) {
        String text = arguments.textOrNull(name);
        if (text == null) {
            return null;
        }
        Character mark =
                text.length() == 1 ? Character.valueOf(text.charAt(0)) : MARKS.get(text.toLowerCase(Locale.ROOT));
        if (mark == null || Character.isLetterOrDigit(mark) || mark == '"') {
            throw new BadInputException(
                    name,
                    BadInputException.quote(text) + " is not a punctuation mark or the name of one, such as comma.");
        }
        return mark;
    }

    private static @Nullable Charset charset(@Nullable String name) {
        try {
            return name == null ? null : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "charset",
                    BadInputException.quote(String.valueOf(name))
                            + " is not a known encoding, such as utf-8 or windows-1251.");
        }
    }
}
