package dev.wellspring.upload.printed;

import dev.wellspring.data.Dataset;
import dev.wellspring.upload.body.CellFaults;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A printout with a footer which says that values were left out. Such a footer could pass for a comment. */
public final class CutShort implements UploadFormat {
    private static final Pattern FOOTER = Pattern.compile(
            "reached (?:getOption|'max')[^\\]\\n]{0,80}|[\\d,]{1,12} more rows|\\[\\d{1,12} rows x \\d{1,12} columns]|Length: \\d{1,12}, dtype");

    @Override
    public boolean recognises(Content content) {
        return FOOTER.matcher(content.start()).find();
    }

    @Override
    public Dataset read(Content content, ReadOptions options) {
        MatchResult footer =
                FOOTER.matcher(content.start()).results().findFirst().orElseThrow();
        throw CellFaults.cutShort(
                content.start().substring(0, footer.end()).lines().count(), "... " + footer.group());
    }
}
