package dev.wellspring.upload.printed;

import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.table.Row;
import dev.wellspring.upload.text.Tokenizer;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Text copied from a console. */
final class Console {
    /** A line that was typed at the prompt of R, Python, IPython, MATLAB, Octave or jshell. */
    static final Pattern PROMPT = Pattern.compile("(?:>{1,3}|In \\[\\d+]:|octave:\\d+>|jshell>)(?:\\s.*)?");

    /** What R prints above a time series. */
    private static final Pattern SERIES = Pattern.compile("Time Series:|(?:Start|End|Frequency) = [-\\dc(), .]+");

    private Console() {}

    /** The first lines that were printed, and not typed. */
    static List<String> output(Content content, int most) {
        return content.firstLines(most).stream()
                .filter(line ->
                        !PROMPT.matcher(line).matches() && !SERIES.matcher(line).matches() && !line.startsWith("```"))
                .toList();
    }

    /** The printed lines, as words. */
    static Row.Reader rows(Content content, ReadOptions options) throws IOException {
        Tokenizer rows = Tokenizer.ofWords(content, options.skip());
        return () -> {
            Row row = rows.next();
            while (row != null
                    && (PROMPT.matcher(row.cell(0)).matches()
                            || (row.width() < 5
                                    && SERIES.matcher(String.join(" ", row.cells()))
                                            .matches()))) {
                row = rows.next();
            }
            return row;
        };
    }
}
