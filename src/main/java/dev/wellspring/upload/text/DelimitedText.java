package dev.wellspring.upload.text;

import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import dev.wellspring.upload.table.Table;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers in plain text, CSV or TSV. */
public final class DelimitedText implements UploadFormat {
    private static final Pattern EXCEL_SEPARATOR = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t ]*+(?=[\\r\\n])");

    @Override
    public boolean recognises(Content content) {
        return content.isText();
    }

    @Override
    public Dataset read(Content content, ReadOptions options) throws IOException {
        String start = content.start();
        Matcher separator = EXCEL_SEPARATOR.matcher(start);
        boolean declared = separator.lookingAt();
        int skip = Math.max(options.skip(), declared ? 1 : 0);
        Character delimiter = options.delimiter() == null && declared
                ? Character.valueOf(separator.group(1).charAt(0))
                : options.delimiter();
        int lastBreak = Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
        Dialect dialect = Dialect.guess(
                content.isShort() || lastBreak < start.length() / 2 ? start : start.substring(0, lastBreak),
                delimiter,
                options.decimal(),
                skip,
                !Objects.equals(options.header(), false));
        Dataset dataset = new Dataset("text", content.budget());
        dataset.note(Reading.DELIMITER, ReadOptions.name(dialect.delimiter()));
        dataset.note(Reading.DECIMAL, ReadOptions.name(dialect.syntax().decimal()));
        new Table(dialect.syntax(), dialect.delimiter() == ReadOptions.SPACES, options, dataset)
                .read(new Tokenizer(content.text(), dialect.delimiter(), skip));
        dataset.note(Reading.CHARSET, content.charset().name());
        return dataset;
    }
}
