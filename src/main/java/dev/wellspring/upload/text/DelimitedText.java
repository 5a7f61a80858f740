package dev.wellspring.upload.text;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Reading;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.table.RawTable;
import dev.wellspring.upload.table.RowTable;
import dev.wellspring.upload.table.TableFormat;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Plain text, CSV, TSV, a printed table or a log.
 *
 * @param onlyBracketed it recognises only logs whose lines start with a bracket, which would otherwise be taken for lists
 */
public record DelimitedText(boolean onlyBracketed) implements TableFormat {
    private static final Pattern EXCEL_SEPARATOR = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t ]*+(?=[\\r\\n])");
    private static final Pattern BRACKETED_LINE =
            Pattern.compile("[\\[(][^\\[\\](){}\"]{1,48}[\\])]:?\\s*+(?:[^\\s,\\[\\]()]|\\[\\s*\\p{L}).*");
    private static final Pattern R_PRINTOUT =
            Pattern.compile("\\[(?:,?1|1,)](?:\\s++(?:[-+\\d.e]++|NA|NaN|\\[,\\d+]))++");

    @Override
    public boolean recognises(Content content) {
        if (!onlyBracketed || !content.isText()) {
            return content.isText();
        }
        List<String> lines = content.firstLines(40);
        return lines.size() >= 3
                && lines.stream().noneMatch(R_PRINTOUT.asMatchPredicate())
                && 2 * lines.stream().filter(BRACKETED_LINE.asMatchPredicate()).count() > lines.size();
    }

    @Override
    public RawTable open(Content content, ReadOptions options) throws IOException {
        Matcher separator = EXCEL_SEPARATOR.matcher(content.start());
        boolean declared = separator.lookingAt();
        int skip = Math.max(options.skip(), declared ? 1 : 0);
        Character delimiter = options.delimiter() == null && declared
                ? Character.valueOf(separator.group(1).charAt(0))
                : options.delimiter();
        if (delimiter != null && delimiter > 0x7F) {
            throw new BadInputException("delimiter", "must be an ASCII character.");
        }
        TextBytes text = new TextBytes(content);
        Candidate found = new Structure(text, skip, options).settle(delimiter);
        boolean isLog = found.dialect() instanceof LogFrame;
        Reading reading = Reading.of("text")
                .and(found.dialect().reading())
                .with(Reading.CHARSET, content.charset().name());
        return new RowTable(
                found.layout(),
                new RowTable.Origin(
                        reading,
                        isLog && options.select().unit() == null
                                ? options.cells().keepingUnits()
                                : options.cells(),
                        found.commentWords(),
                        found.warnings(),
                        found.doubt()),
                () -> found.dialect().rows(text.all(), skip),
                options);
    }
}
