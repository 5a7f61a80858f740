package dev.wellspring.quality.upload.table;

import dev.wellspring.quality.upload.body.Dataset;
import dev.wellspring.quality.upload.body.ReadOptions;
import dev.wellspring.spec.Effort;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers in plain text, CSV or TSV. */
public final class DelimitedText {
    private static final Pattern EXCEL_SEPARATOR = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t ]*+(?=[\\r\\n])");

    private DelimitedText() {}

    /** {@code start} repeats the first part of the text; {@code whole} says that it is all of it. */
    public static Dataset read(Reader text, String start, boolean whole, ReadOptions options, Effort effort)
            throws IOException {
        Matcher separator = EXCEL_SEPARATOR.matcher(start);
        boolean declared = separator.lookingAt();
        int skip = Math.max(options.skip(), declared ? 1 : 0);
        Character delimiter = options.delimiter() == null && declared
                ? Character.valueOf(separator.group(1).charAt(0))
                : options.delimiter();
        int lastBreak = Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
        Dialect dialect = Dialect.guess(
                whole || lastBreak < start.length() / 2 ? start : start.substring(0, lastBreak),
                delimiter,
                options.decimal(),
                skip,
                !Objects.equals(options.header(), false));
        Dataset dataset = Dataset.empty("text", effort);
        dataset.input().put("delimiter", ReadOptions.name(dialect.delimiter()));
        dataset.input().put("decimal", ReadOptions.name(dialect.syntax().decimal()));
        new Table(dialect.syntax(), dialect.delimiter() == ReadOptions.SPACES, options, dataset)
                .read(new Tokenizer(text, dialect.delimiter(), skip));
        return dataset;
    }
}
