package dev.wellspring.upload.body;

import dev.wellspring.core.spec.CurrentBudget;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/** Keeps a copy of what is read from a stream, so that it can be read again after a refusal. A long copy goes to a temporary file. */
public final class RecordedStream extends InputStream {
    /** Reading on past this length shows that the body was understood, so the copy is given up. */
    private static final long USUAL_LIMIT = 1 << 26;

    private static final int IN_MEMORY = 1 << 18;

    private final InputStream source;
    private final ByteArrayOutputStream start = new ByteArrayOutputStream();
    private @Nullable FileChannel rest;
    private long size;
    private long limit = USUAL_LIMIT;

    public RecordedStream(InputStream source) {
        this.source = source;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
        int count = source.read(bytes, from, length);
        size += Math.max(0, count);
        if (size > limit) {
            discard();
        } else if (size <= IN_MEMORY) {
            start.write(bytes, from, Math.max(0, count));
        } else if (count > 0) {
            rest = rest != null
                    ? rest
                    : FileChannel.open(
                            Files.createTempFile("wellspring", ".upload"),
                            StandardOpenOption.READ,
                            StandardOpenOption.WRITE,
                            StandardOpenOption.DELETE_ON_CLOSE);
            for (ByteBuffer block = ByteBuffer.wrap(bytes, from, count); block.hasRemaining(); ) {
                rest.write(block);
            }
        }
        return count;
    }

    /** Reads on to the end, and says whether the copy is whole. A pipe may have no end, so it is held to the usual limit. */
    public boolean finish(boolean mayBeEndless) throws IOException {
        limit = mayBeEndless || size > limit ? limit : Long.MAX_VALUE;
        byte[] block = new byte[1 << 16];
        while (size <= limit && read(block, 0, block.length) >= 0) {
            CurrentBudget.get().check();
        }
        return size <= limit;
    }

    /** The copy from its start. Only one can be read at a time. */
    public InputStream replay() throws IOException {
        InputStream first = new ByteArrayInputStream(start.toByteArray());
        return rest == null
                ? first
                : new SequenceInputStream(
                        first, CloseShieldInputStream.wrap(Channels.newInputStream(rest.position(0))));
    }

    /** Deletes the copy. Readers close the stream when they reach its end, which is too early for that. */
    public void discard() throws IOException {
        if (rest != null) {
            rest.close();
            rest = null;
        }
    }
}
