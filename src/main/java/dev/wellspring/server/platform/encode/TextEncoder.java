package dev.wellspring.server.platform.encode;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wellspring.core.math.Unsigned;
import dev.wellspring.server.platform.reply.Fields;
import dev.wellspring.server.platform.reply.ValueReply;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON, plain text and CSV. They differ only in what stands round and between the elements. */
final class TextEncoder extends Encoder {
    /** The longest number, with its quotes and what follows it. */
    private static final int LONGEST = 48;

    private final Format format;
    private final @Nullable String replay;
    private final boolean json;
    private final byte withinValue;
    private final byte[] afterValue;
    private final byte[][] items;
    private int column;

    TextEncoder(ValueReply reply, Format format, @Nullable String replay) {
        super(reply);
        this.replay = replay;
        this.format = format;
        json = format == Format.JSON;
        withinValue = (byte) (format == Format.TEXT ? ' ' : ',');
        afterValue = (!json ? "\n" : reply.dimension() == 0 ? "," : "],[").getBytes(US_ASCII);
        items = reply.items().stream()
                .map(item -> Items.render(item, format).getBytes(UTF_8))
                .toArray(byte[][]::new);
    }

    @Override
    Encoder forPart(ValueReply part) {
        return new TextEncoder(part, format, null);
    }

    /** A sign, 17 digits, a point, e-308 and three bytes between vectors. Raw outputs and items are never split. */
    @Override
    int widest() {
        return 27;
    }

    @Override
    void begin(Chunk chunk) {
        if (json) {
            byte[] head = Envelope.JSON.writeValueAsBytes(Fields.of(reply.head()));
            head[head.length - 1] = ',';
            chunk.add(head);
            chunk.add(reply.dimension() > 0 && reply.count() > 0 ? "\"values\":[[" : "\"values\":[");
        } else if (format == Format.CSV) {
            for (int i = 1; i <= reply.width(); i++) {
                chunk.add((reply.dimension() == 0 ? "value" : "x" + i) + (i < reply.width() ? "," : "\n"));
            }
        }
    }

    @Override
    int write(Chunk chunk, int from, int to) {
        if (reply.element() == ValueReply.Element.ITEM) {
            chunk.add(items[(int) numbers[from]]);
            chunk.add(afterValue);
            return from + 1;
        }
        chunk.makeRoom((to - from + 1) * LONGEST);
        chunk.size = reply.element() == ValueReply.Element.REAL && reply.dimension() == 0
                ? writeScalars(chunk.bytes, chunk.size, from, to)
                : writeAny(chunk.bytes, chunk.size, from, to);
        return to;
    }

    /** The commonest case has a loop to itself. */
    private int writeScalars(byte[] bytes, int start, int from, int to) {
        byte separator = afterValue[0];
        int at = start;
        for (int i = from; i < to; i++) {
            at = ShortestDecimal.write(numbers[i], bytes, at);
            bytes[at++] = separator;
        }
        return at;
    }

    private int writeAny(byte[] bytes, int start, int from, int to) {
        int at = start;
        for (int i = from; i < to; i++) {
            at = switch (reply.element()) {
                case REAL -> ShortestDecimal.write(numbers[i], bytes, at);
                case INTEGER -> Digits.writeSigned((long) numbers[i], bytes, at);
                default -> writeRaw(i, bytes, at);
            };
            if (++column < reply.dimension()) {
                bytes[at++] = withinValue;
            } else {
                column = 0;
                for (byte b : afterValue) {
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
            chunk.size -= reply.count() == 0 ? 0 : reply.dimension() == 0 ? 1 : 2;
            Map<String, Object> fields = Envelope.tail(reply, replay);
            byte[] tail = Envelope.JSON.writeValueAsBytes(fields);
            tail[0] = (byte) (fields.isEmpty() ? ' ' : ',');
            chunk.add("]");
            chunk.add(tail);
        }
    }
}
