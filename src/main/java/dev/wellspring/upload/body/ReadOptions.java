package dev.wellspring.upload.body;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Parameter;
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
        @Nullable String column,
        @Nullable Character delimiter,
        @Nullable Character decimal,
        @Nullable Boolean header,
        int skip,
        @Nullable String sheet,
        @Nullable Charset charset,
        boolean unpack,
        @Nullable String file,
        int wordBits,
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

    public static ReadOptions of(Arguments arguments, long maxUnpacked) {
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
                !"none".equals(arguments.textOrNull("compression")),
                arguments.textOrNull("file"),
                0,
                maxUnpacked);
    }

    public ReadOptions withColumn(@Nullable String other) {
        return new ReadOptions(
                encoding, other, delimiter, decimal, header, skip, sheet, charset, unpack, file, wordBits, maxUnpacked);
    }

    public ReadOptions withDecimal(char mark) {
        return new ReadOptions(
                encoding, column, delimiter, mark, header, skip, sheet, charset, unpack, file, wordBits, maxUnpacked);
    }

    public ReadOptions withWordBits(int bits) {
        return new ReadOptions(
                encoding, column, delimiter, decimal, header, skip, sheet, charset, unpack, file, bits, maxUnpacked);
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
