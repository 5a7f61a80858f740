package dev.wellspring.upload.binary;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.BitStream;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import java.io.IOException;
import java.io.Reader;

/** Bits that are written as characters, on lines of any length. */
abstract class TextBits extends BitStream {
    private final Reader text;
    private final String kind;
    private final char[] block = new char[1 << 13];
    private final long linesToSkip;
    private long line = 1;
    private boolean ended;

    TextBits(Content content, ReadOptions options, String kind) throws IOException {
        this.kind = kind;
        text = content.text();
        linesToSkip = options.skip();
    }

    /** Takes one character. The text always ends with a line break. */
    abstract void take(char c);

    @Override
    protected final boolean advance() throws IOException {
        int count = ended ? -1 : text.read(block);
        for (int i = 0; i < count; i++) {
            if (line > linesToSkip) {
                take(block[i]);
            }
            line += block[i] == '\n' ? 1 : 0;
        }
        if (count < 0 && !ended) {
            ended = true;
            take('\n');
        }
        return count >= 0;
    }

    final BadInputException stray(char c) {
        return fault("has " + BadInputException.quote(Character.toString(c)) + " among its " + kind + ".");
    }

    final BadInputException fault(String words) {
        return new BadInputException("body", "line " + line + " " + words);
    }
}
