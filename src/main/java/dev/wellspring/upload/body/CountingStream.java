package dev.wellspring.upload.body;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntConsumer;

/** Tells a watcher of each read, so that it can throw once there has been too much. */
public final class CountingStream extends InputStream {
    private final InputStream in;
    private final IntConsumer watcher;

    public CountingStream(InputStream in, IntConsumer watcher) {
        this.in = in;
        this.watcher = watcher;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
        int count = in.read(bytes, from, length);
        watcher.accept(Math.max(0, count));
        return count;
    }
}
