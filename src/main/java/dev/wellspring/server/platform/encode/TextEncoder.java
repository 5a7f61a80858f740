package dev.wellspring.server.platform.encode;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.math.Unsigned;
import dev.wellspring.server.platform.reply.Fields;
import dev.wellspring.server.platform.reply.ValueReply;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON, plain text and CSV. They differ only in what stands round and between the elements. */
final class TextEncoder extends Encoder {
    /** The longest number, with its quotes and what follows it. */
    private static final int LONGEST = 48;

    private static final int MAX_COLUMNS = 100_000;

    private final Format format;
    private final @Nullable String replay;
    private final boolean json;
    private final byte withinValue;

    private final byte[][] items;

    /** A line is a row of a batch, or else a value. */
    private final long lineLength;

    private final byte[] afterLine;
    private final byte[] afterValue;

    /** In JSON, how many arrays a line opens. */
    private final int depth;

    TextEncoder(ValueReply reply, Format format, @Nullable String replay) {
        super(reply);
        this.replay = replay;
        this.format = format;
        json = format == Format.JSON;
        withinValue = (byte) (format == Format.TEXT ? ' ' : ',');
        lineLength = Math.max(1, layout.perRow()) * layout.width();
        depth = Long.signum(layout.perRow()) + Integer.signum(layout.dimension());
        afterLine = (json ? "]".repeat(depth) + "," + "[".repeat(depth) : "\n").getBytes(US_ASCII);
        afterValue = json && layout.dimension() > 0 ? "],[".getBytes(US_ASCII) : new byte[] {withinValue};
        if (format == Format.CSV && layout.perRow() > 0 && lineLength > MAX_COLUMNS) {
            throw new BadInputException(
                    "format",
                    "csv has at most " + MAX_COLUMNS + " columns in a batch. Use text, which has no headings.");
        }
        items = reply.items().stream()
                .map(item -> Items.render(item, format).getBytes(UTF_8))
                .toArray(byte[][]::new);
    }

    @Override
    Encoder forPart(ValueReply part) {
        return new TextEncoder(part, format, null);
    }

    /** A sign, 17 digits, a point, e-308 and five bytes between rows of vectors. Raw outputs and items are never split. */
    @Override
    int widest() {
        return 29;
    }

    @Override
    void begin(Chunk chunk) {
        if (json) {
            byte[] head = Envelope.JSON.writeValueAsBytes(Fields.of(reply.head()));
            head[head.length - 1] = ',';
            chunk.add(head);
            chunk.add("\"values\":[" + "[".repeat(layout.count() > 0 ? depth : 0));
        } else if (format == Format.CSV) {
            for (int i = 1; i <= lineLength; i++) {
                chunk.add((depth == 0 ? "value" : "x" + i) + (i < lineLength ? "," : "\n"));
            }
        }
    }

    @Override
    int write(Chunk chunk, int from, int to) {
        if (reply.element() == ValueReply.Element.ITEM) {
            chunk.add(items[(int) numbers[from]]);
            chunk.add(afterLine);
            return from + 1;
        }
        chunk.makeRoom((to - from + 1) * LONGEST);
        if (reply.element() != ValueReply.Element.REAL || layout.dimension() > 0) {
            chunk.size = writeAny(chunk.bytes, chunk.size, from, to);
            return to;
        }
        long leftInRow = depth == 0 ? Long.MAX_VALUE : lineLength - position % lineLength;
        int stop = from + (int) Math.min(to - from, leftInRow);
        byte separator = depth == 0 ? afterLine[0] : withinValue;
        chunk.size = ShortestDecimal.writeAll(numbers, from, stop, separator, chunk.bytes, chunk.size);
        if (stop - from == leftInRow) {
            chunk.size--;
            chunk.add(afterLine);
        }
        return stop;
    }

    private int writeAny(byte[] bytes, int start, int from, int to) {
        int at = start;
        long column = position % lineLength;
        int coordinate = (int) (position % layout.width());
        for (int i = from; i < to; i++) {
            at = switch (reply.element()) {
                case REAL -> ShortestDecimal.write(numbers[i], bytes, at);
                case INTEGER -> Digits.writeSigned((long) numbers[i], bytes, at);
                default -> writeRaw(i, bytes, at);
            };
            column++;
            if (++coordinate < layout.dimension()) {
                bytes[at++] = withinValue;
            } else {
                coordinate = 0;
                column = column == lineLength ? 0 : column;
                for (byte b : column == 0 ? afterLine : afterValue) {
                    bytes[at++] = b;
                }
            }
        }
        return at;
    }

    /** In JSON it is a string, since JavaScript rounds past 2^53. */
    private int writeRaw(int i, byte[] bytes, int start) {
        int quote = json ? 1 : 0;
        bytes[start] = '"';
        int at = start + quote;
        if (reply.element() == ValueReply.Element.UNSIGNED) {
            at = Digits.writeUnsigned(words[i], bytes, at);
        } else {
            for (byte digit :
                    Unsigned.toBig(words[2 * i + 1], words[2 * i]).toString().getBytes(US_ASCII)) {
                bytes[at++] = digit;
            }
        }
        bytes[at] = '"';
        return at + quote;
    }

    @Override
    void finish(Chunk chunk) {
        if (json) {
            // Takes back the comma, and the bracket, that would have opened another value.
            chunk.size -= layout.count() == 0 ? 0 : 1 + depth;
            Map<String, Object> fields = Envelope.tail(reply, replay);
            byte[] tail = Envelope.JSON.writeValueAsBytes(fields);
            tail[0] = (byte) (fields.isEmpty() ? ' ' : ',');
            chunk.add("]");
            chunk.add(tail);
        }
    }
}
