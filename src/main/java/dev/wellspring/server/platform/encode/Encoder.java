package dev.wellspring.server.platform.encode;

import dev.wellspring.core.generator.Source;
import dev.wellspring.server.platform.reply.ValueReply;
import org.jspecify.annotations.Nullable;

/** Encodes a reply. It takes values in blocks and writes them in slices, so even one long vector streams. */
public abstract class Encoder implements Body {
    final ValueReply reply;
    final ValueReply.Layout layout;
    final double[] numbers;
    final long[] words;

    /** How many elements of the whole body come before the next to be written. */
    long position;

    private long unmade;
    private int next;
    private int end;
    private boolean begun;

    /** A part has neither the head of the body nor its tail. */
    private boolean isPart;

    Encoder(ValueReply reply) {
        this.reply = reply;
        layout = reply.layout();
        unmade = layout.count();
        boolean raw = reply.element().isRaw();
        numbers = new double[raw ? 0 : layout.blockSize() * layout.width()];
        words = new long[raw ? 2 * layout.blockSize() : 0];
    }

    /** For any format but the summary. */
    public static Encoder of(ValueReply reply, Format format, @Nullable String replay) {
        return format.isBinary()
                ? new BinaryEncoder(reply, format == Format.NPY)
                : new TextEncoder(reply, format, replay);
    }

    /** NumPy's name for the type of a binary reply's elements. */
    public static String type(ValueReply.Element element) {
        return switch (element) {
            case INTEGER -> "int64";
            case UNSIGNED -> "uint64";
            default -> "float64";
        };
    }

    /** The length of the whole body, where it is known in advance; otherwise -1. */
    public long length() {
        return -1;
    }

    /** An encoder of the same format. */
    abstract Encoder forPart(ValueReply part);

    /** The most bytes that one element and its separators take. */
    abstract int widest();

    abstract void begin(Chunk chunk);

    /** Writes some elements of the current block, from {@code from} to at most {@code to}, and returns where it stopped. */
    abstract int write(Chunk chunk, int from, int to);

    /** Called on the chunk that has the last element. */
    abstract void finish(Chunk chunk);

    @Override
    public final boolean next(Chunk chunk) {
        if (!begun) {
            begin(chunk);
            begun = true;
        }
        while (next < end || unmade > 0) {
            if (chunk.size >= chunk.full) {
                return true;
            }
            if (next == end) {
                int count = (int) Math.min(unmade, layout.blockSize());
                reply.values().fill(numbers, words, count);
                reply.served().increment(count);
                unmade -= count;
                next = 0;
                end = count * layout.width();
            }
            int stopped = write(chunk, next, Math.min(end, next + Source.BLOCK));
            position += stopped - next;
            next = stopped;
        }
        if (!isPart) {
            finish(chunk);
        }
        return false;
    }

    @Override
    public final @Nullable Body splitOff(int bytes) {
        int count = (bytes / widest() / layout.width()) & ~1;
        boolean betweenPairs = next == end && (layout.count() - unmade) % 2 == 0;
        ValueReply.Values values =
                betweenPairs && count > 0 && count < unmade ? reply.values().splitOff(count) : null;
        if (values == null) {
            return null;
        }
        Encoder part = forPart(reply.part(values, count));
        part.begun = true;
        part.isPart = true;
        part.position = position;
        position += (long) count * layout.width();
        unmade -= count;
        return part;
    }
}
