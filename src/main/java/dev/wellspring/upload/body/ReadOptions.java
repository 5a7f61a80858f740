package dev.wellspring.upload.body;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.data.SelectOptions;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the caller says about an upload. Whatever is null is guessed.
 *
 * @param unpack false to take an archive's own bytes
 * @param wordBits how many bits of a bit stream make one integer; 0 for a uniform from every 32
 * @param maxUnpacked the limit on the contents of an archive or a workbook, in bytes
 */
public record ReadOptions(
        @Nullable String encoding,
        @Nullable Character delimiter,
        @Nullable Boolean header,
        int skip,
        @Nullable String frame,
        @Nullable String sheet,
        @Nullable Charset charset,
        boolean unpack,
        @Nullable String file,
        CellOptions cells,
        SelectOptions select,
        int wordBits,
        long maxUnpacked) {

    public static final List<Parameter> PARAMETERS = Parameter.concat(
            List.of(
                    Parameter.text(
                                    "column",
                                    "The column to read: a heading, else a position from 1. A list with commas, or * for all, reads them row by row.")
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
                                    "What a body that is no table stands for. bytes: as /v1/bytes gives them. bits: high bit first, packed or as the characters 0 and 1."
                                            + " hex, base64, bit-per-byte: bits, so written. u8 to u64, f32, f64: little-endian values.",
                                    "bytes",
                                    "bits",
                                    "f64",
                                    "f32",
                                    "u8",
                                    "u16",
                                    "u32",
                                    "u64",
                                    "hex",
                                    "base64",
                                    "bit-per-byte")
                            .optional(),
                    Parameter.choice("compression", "none takes the bytes of an archive as they are.", "auto", "none")
                            .optional(),
                    Parameter.text(
                                    "file",
                                    "The file to read from a zip, npz or tar of several: a name, else a position from 1.")
                            .optional(),
                    Parameter.choice(
                                    "dateOrder",
                                    "The order of day, month and year, where the dates do not settle it.",
                                    "dmy",
                                    "mdy",
                                    "ymd")
                            .optional(),
                    Parameter.choice(
                                    "clock",
                                    "What a time with one colon is, where the file does not settle it.",
                                    "h:mm",
                                    "m:ss")
                            .optional(),
                    Parameter.text(
                                    "frame",
                                    "Which kind of line to read from a log that has several: a position from 1, commonest first, or all.")
                            .optional()),
            SelectOptions.PARAMETERS);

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

    public static ReadOptions of(Arguments arguments, long maxUnpacked) {
        Character decimal = mark(arguments, "decimal");
        if (decimal != null && decimal != '.' && decimal != ',') {
            throw new BadInputException("decimal", "must be point or comma.");
        }
        return new ReadOptions(
                arguments.textOrNull("encoding"),
                mark(arguments, "delimiter"),
                arguments.has("header") ? arguments.flag("header") : null,
                arguments.has("skip") ? arguments.integer("skip") : 0,
                arguments.textOrNull("frame"),
                arguments.textOrNull("sheet"),
                charset(arguments.textOrNull("charset")),
                !"none".equals(arguments.textOrNull("compression")),
                arguments.textOrNull("file"),
                new CellOptions(
                        decimal, arguments.textOrNull("dateOrder"), arguments.textOrNull("clock"), false, false, false),
                SelectOptions.of(arguments),
                0,
                maxUnpacked);
    }

    public @Nullable String column() {
        return select.column();
    }

    public @Nullable Character decimal() {
        return cells.decimal();
    }

    public ReadOptions with(CellOptions otherCells, SelectOptions otherSelect) {
        return new ReadOptions(
                encoding,
                delimiter,
                header,
                skip,
                frame,
                sheet,
                charset,
                unpack,
                file,
                otherCells,
                otherSelect,
                wordBits,
                maxUnpacked);
    }

    public ReadOptions withColumn(@Nullable String other) {
        return with(cells, select.withColumn(other));
    }

    /** For a route that skips missing cells unless the caller says otherwise. */
    public ReadOptions skippingMissing() {
        return with(cells, select.skippingMissing());
    }

    public ReadOptions withWordBits(int bits) {
        return new ReadOptions(
                encoding,
                delimiter,
                header,
                skip,
                frame,
                sheet,
                charset,
                unpack,
                file,
                cells,
                select,
                bits,
                maxUnpacked);
    }

    public static String name(char mark) {
        return Stream.of("comma", "semicolon", "tab", "space", "pipe", "none", "point")
                .filter(name -> Objects.equals(MARKS.get(name), mark))
                .findFirst()
                .orElse(String.valueOf(mark));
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
