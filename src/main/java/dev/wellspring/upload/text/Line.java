package dev.wellspring.upload.text;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.upload.body.Decoding;
import dev.wellspring.upload.table.Outline;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line of text as it stands. */
record Line(long number, String text) {
    /** The first lines that are not blank. Fewer if one is too long to be held whole. */
    static List<Line> first(InputStream utf8, int skip) throws IOException {
        ByteWindow window = new ByteWindow(utf8, skip);
        List<Line> lines = new ArrayList<>();
        try {
            for (Line line = next(window); line != null && lines.size() < Outline.SAMPLE_ROWS; line = next(window)) {
                lines.add(line);
            }
            return lines;
        } catch (BadInputException tooLong) {
            return lines;
        }
    }

    /** Passes over blank lines and code fences. */
    static @Nullable Line next(ByteWindow window) throws IOException {
        for (String text = window.readLine(); text != null; text = window.readLine()) {
            if (!Decoding.trim(text).isEmpty() && !text.startsWith("```")) {
                return new Line(window.line - 1, text);
            }
        }
        return null;
    }
}
