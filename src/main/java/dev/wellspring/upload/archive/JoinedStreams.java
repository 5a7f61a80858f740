package dev.wellspring.upload.archive;

import dev.wellspring.core.spec.CurrentBudget;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Compressed streams one after another, as parallel tools write them. Tapes and block devices pad them with zeros. */
final class JoinedStreams extends InputStream {
    /** Starts a decoder of one stream, which must leave its source just after that stream's end. */
    @FunctionalInterface
    interface Decoder {
        InputStream open(InputStream packed) throws IOException;
    }

    private final BufferedInputStream packed;
    private final Decoder decoder;
    private InputStream current;

    JoinedStreams(InputStream packed, Decoder decoder) throws IOException {
        this.packed = new BufferedInputStream(packed, 1 << 16);
        this.decoder = decoder;
        current = decoder.open(this.packed);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
        int count = current.read(bytes, from, length);
        while (count < 0 && skipToNextStream()) {
            current = decoder.open(packed);
            count = current.read(bytes, from, length);
        }
        return count;
    }

    private boolean skipToNextStream() throws IOException {
        int next;
        do {
            CurrentBudget.step();
            packed.mark(1);
            next = packed.read();
        } while (next == 0);
        packed.reset();
        return next > 0;
    }
}
