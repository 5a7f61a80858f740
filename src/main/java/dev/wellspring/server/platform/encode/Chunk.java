package dev.wellspring.server.platform.encode;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wellspring.parallel.CpuScheduler;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** A piece of a response, built in place. Writers make room first, then write straight into {@link #bytes}. */
public final class Chunk {
    private static final int USUAL = 1 << 17;

    /** It is sent once it holds this much. */
    final int full;

    byte[] bytes = new byte[0];
    int size;

    public Chunk() {
        this(USUAL);
    }

    Chunk(int full) {
        this.full = full;
    }

    void makeRoom(int more) {
        if (bytes.length - size < more) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, Math.min(2 * bytes.length, full + USUAL / 2)));
        }
    }

    void add(byte[] more) {
        makeRoom(more.length);
        System.arraycopy(more, 0, bytes, size, more.length);
        size += more.length;
    }

    void add(String text) {
        add(text.getBytes(UTF_8));
    }

    /** Generates the whole of a split-off part, which must fit in this chunk. */
    void holdAll(Body part) {
        if (part.next(this)) {
            throw new IllegalStateException("The part is longer than a chunk");
        }
    }

    public int size() {
        return size;
    }

    /** Writes the chunk and empties it. The client may be slow, so the core is given up first. */
    public void drainTo(OutputStream out) throws IOException {
        CpuScheduler.CORES.leave();
        out.write(bytes, 0, size);
        size = 0;
    }
}
