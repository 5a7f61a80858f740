package dev.wellspring.upload.binary;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.TooLargeException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.BitStream;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.Decoding;
import dev.wellspring.upload.body.ReadOptions;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** What xxd, od and hexdump print. Every offset is checked, so that a lost line is noticed. */
public final class Dump implements BitFormat {
    private static final int LINES_JUDGED = 20;
    private static final int LONGEST_LINE = 4096;

    @Override
    public String id() {
        return "dump";
    }

    @Override
    public boolean recognises(Content content) {
        return DumpLayout.of(content.firstLines(LINES_JUDGED)).isPresent();
    }

    @Override
    public BitStream bits(Content content, ReadOptions options) throws IOException {
        return new Lines(
                content,
                options,
                DumpLayout.of(content.firstLines(LINES_JUDGED)).orElseThrow());
    }

    /** A line's bytes wait for the next offset, which says whether they are padded or repeated. */
    private static final class Lines extends BitStream {
        private final Reader text;
        private final DumpLayout layout;
        private final long limit;
        private final Budget budget;
        private byte[] waiting = {};
        private byte[] upcoming = {};
        private long position = -1;
        private long next = -1;
        private long line;

        Lines(Content content, ReadOptions options, DumpLayout layout) throws IOException {
            this.layout = layout;
            text = new BufferedReader(content.text());
            limit = options.maxUnpacked();
            budget = content.budget();
        }

        @Override
        protected boolean advance() throws IOException {
            if (position < next) {
                budget.check();
                int count = (int) Math.min(waiting.length, next - position);
                put(waiting, count);
                position += count;
                return true;
            }
            waiting = upcoming;
            upcoming = new byte[0];
            boolean folded = false;
            for (String row = nextLine(); row != null; row = nextLine()) {
                if (row.equals("*")) {
                    folded = true;
                } else if (!row.isEmpty()) {
                    take(row, folded);
                    return true;
                }
            }
            put(waiting, waiting.length);
            return false;
        }

        private void take(String row, boolean folded) {
            DumpLayout.Line parsed = DumpLayout.Line.parse(row);
            try {
                if (parsed == null) {
                    throw new NumberFormatException(row);
                }
                next = layout.offset(parsed);
                upcoming = layout.bytes(parsed);
            } catch (NumberFormatException e) {
                throw new BadInputException(
                        "body", "line " + line + " of the dump cannot be read: " + BadInputException.quote(row) + ".");
            }
            position = position < 0 ? next : position;
            long gap = next - position;
            boolean padded = upcoming.length == 0 && gap > waiting.length - layout.groupBytes() && gap < waiting.length;
            if (gap < 0 || !(gap == waiting.length || padded || (folded && waiting.length > 0))) {
                throw new BadInputException(
                        "body",
                        "line " + line
                                + " of the dump does not follow on from the one before, so part of it is missing.");
            }
            if (folded && next > limit) {
                throw new TooLargeException("The dump stands for more than the limit of " + limit
                        + " bytes (maxUnpackedBytes in /v1/limits).");
            }
        }

        private @Nullable String nextLine() throws IOException {
            StringBuilder row = new StringBuilder();
            int c = text.read();
            for (; c >= 0 && c != '\n' && row.length() < LONGEST_LINE; c = text.read()) {
                row.append((char) c);
            }
            line++;
            return c < 0 && row.isEmpty() ? null : Decoding.trim(row);
        }
    }
}
