package dev.wellspring.upload.text;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/** One long line of decimal digits with nothing between them, such as rolls of a die or the digits of pi. Each digit is a value. */
public final class DigitRun implements UploadFormat {
    /** No number that someone means as one has this many digits. */
    private static final int SHORTEST = 100;

    @Override
    public boolean recognises(Content content) {
        String start = content.start().strip();
        return start.length() >= SHORTEST && Numerals.allDigits(start);
    }

    @Override
    public Dataset read(Content content, ReadOptions options) throws IOException {
        Dataset dataset = new Dataset("digits", content.budget());
        Reader text = new BufferedReader(content.text());
        for (int next = text.read(); next >= 0; next = text.read()) {
            if (next >= '0' && next <= '9') {
                dataset.add(next - '0');
            } else if (!Character.isWhitespace(next)) {
                throw new BadInputException(
                        "body",
                        "starts as a run of digits, but has " + BadInputException.quote(Character.toString(next))
                                + " after " + dataset.values().size() + " of them.");
            }
        }
        dataset.note(Reading.DESCRIPTION, "the " + dataset.values().size() + " digits, each as one value");
        return dataset;
    }
}
