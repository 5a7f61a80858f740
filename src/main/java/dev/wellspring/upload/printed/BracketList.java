package dev.wellspring.upload.printed;

import dev.wellspring.data.Dataset;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.Matrices;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/** Numbers in brackets, as NumPy, Python, Java and R's dput print them: {@code array([0.1, 0.2], dtype=float32)}. */
public final class BracketList implements UploadFormat {
    /** What a console puts before a value: {@code Out[3]:}, {@code x =}, or jshell's {@code $1 ==> double[3]}. */
    private static final String LABEL = "(?:Out ?\\[\\d+]:|[\\w$.]+\\s*+(?:==>(?:\\s*+\\w+(?:\\[\\d*])+)?|=|<-))?";

    private static final Pattern LEAD =
            Pattern.compile("\\s*+(?:(?:>{1,3} |In \\[\\d+]: |jshell> |```)[^\\n]*+\\s*+){0,20}+" + LABEL + "\\s*+");
    private static final Pattern OPENING = Pattern.compile(
            "(?:(?:[A-Za-z][\\w.]{0,30})?[(\\[{]\\s*+){1,9}(?:[+-]?\\.?\\d[\\d.eE+-]*+L?|nan|NA|None)\\s*+(?:[,;)\\]}]|[+-]?\\.?\\d|\\.\\.\\.|nan)");

    @Override
    public boolean recognises(Content content) {
        return OPENING.matcher(content.start())
                .region(lead(content), content.start().length())
                .lookingAt();
    }

    @Override
    public Dataset read(Content content, ReadOptions options) throws IOException {
        int lead = lead(content);
        Reader text = new BufferedReader(content.text());
        IOUtils.skipFully(text, lead);
        Dataset dataset = new Dataset("list", content.budget());
        long line =
                1 + content.start().chars().limit(lead).filter(c -> c == '\n').count();
        new BracketScanner(
                        text,
                        line,
                        Matrices.column(options, options.column() == null ? 1 : Integer.MAX_VALUE, dataset),
                        dataset)
                .read();
        return dataset;
    }

    private static int lead(Content content) {
        Matcher lead = LEAD.matcher(content.start());
        return lead.lookingAt() ? lead.end() : 0;
    }
}
