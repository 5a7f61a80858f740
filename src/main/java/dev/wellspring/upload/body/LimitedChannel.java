package dev.wellspring.upload.body;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.function.Supplier;

/** A file for a library that keeps what it reads in memory. It throws past a number of bytes, until the limit is lifted. */
final class LimitedChannel implements SeekableByteChannel {
    private final SeekableByteChannel file;
    private final Supplier<RuntimeException> tooMuch;
    private long allowed;

    LimitedChannel(SeekableByteChannel file, long allowed, Supplier<RuntimeException> tooMuch) {
        this.file = file;
        this.allowed = allowed;
        this.tooMuch = tooMuch;
    }

    void liftLimit() {
        allowed = Long.MAX_VALUE;
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        int count = file.read(into);
        allowed -= Math.max(0, count);
        if (allowed < 0) {
            throw tooMuch.get();
        }
        return count;
    }

    @Override
    public int write(ByteBuffer from) {
        throw new NonWritableChannelException();
    }

    @Override
    public long position() throws IOException {
        return file.position();
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
        file.position(position);
        return this;
    }

    @Override
    public long size() throws IOException {
        return file.size();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return file.isOpen();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
