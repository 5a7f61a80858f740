package dev.wellspring.server.platform.encode;

import dev.wellspring.core.generator.ByteSource;
import dev.wellspring.server.platform.reply.ByteReply;
import org.jspecify.annotations.Nullable;

/** A range of the byte stream. */
public final class ByteBody implements Body {
    private final ByteReply stream;
    private final long end;
    private long position;

    /** Null before the first chunk, and after a part has been split off. */
    private @Nullable ByteSource source;

    /** From byte {@code start} up to byte {@code end}, exclusive. */
    public ByteBody(ByteReply stream, long start, long end) {
        this.stream = stream;
        this.end = end;
        position = start;
    }

    @Override
    public boolean next(Chunk chunk) {
        int width = stream.width();
        int skipped = (int) (position % width);
        int size = (int) Math.min(chunk.full - skipped, end - position);
        int outputs = (skipped + size + width - 1) / width;
        source = source == null ? stream.open(position, end) : source;
        chunk.makeRoom(outputs * width);
        source.fill(chunk.bytes, outputs);
        if (skipped > 0) {
            System.arraycopy(chunk.bytes, skipped, chunk.bytes, 0, size);
        }
        chunk.size = size;
        position += size;
        stream.served().increment(size);
        return position < end;
    }

    /** One thread often waits for the socket and a second waits to write next, so a third keeps the cores busy. */
    @Override
    public int threads() {
        return stream.address().jumpsQuickly() ? 3 : 2;
    }

    @Override
    public @Nullable Body splitOff(int bytes) {
        if (!stream.address().jumpsQuickly() || end - position <= bytes) {
            return null;
        }
        position += bytes;
        source = null;
        return new ByteBody(stream, position - bytes, position);
    }
}
