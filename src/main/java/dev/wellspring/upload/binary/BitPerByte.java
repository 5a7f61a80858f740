package dev.wellspring.upload.binary;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.BitStream;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** Bytes that are each 0 or 1, as NIST's entropy tools and NumPy's tofile write bits. */
public final class BitPerByte implements BitFormat {
    private static final int CONVINCING = 16;

    @Override
    public String id() {
        return "bit-per-byte";
    }

    /** Bits held in wider integers would have their ones in only the first byte of each. */
    @Override
    public boolean recognises(Content content) {
        byte[] head = content.head();
        return head.length >= CONVINCING
                && IntStream.range(0, head.length).allMatch(i -> (head[i] & ~1) == 0)
                && IntStream.range(0, head.length).anyMatch(i -> head[i] == 1 && i % 2 == 1);
    }

    @Override
    public ByteOrder order(Content content) {
        return ByteOrder.BIG_ENDIAN;
    }

    @Override
    public BitStream bits(Content content, ReadOptions options) throws IOException {
        InputStream in = content.bytes();
        byte[] block = new byte[1 << 14];
        return new BitStream() {
            private long position;

            @Override
            protected boolean advance() throws IOException {
                int count = in.read(block);
                for (int i = 0; i < count; i++) {
                    position++;
                    if ((block[i] & ~1) != 0) {
                        throw new BadInputException(
                                "body",
                                "byte " + position + " is " + (block[i] & 0xFF)
                                        + ", where each should be 0 or 1. To test whole bytes, set encoding=bytes.");
                    }
                    put(block[i], 1);
                }
                return count >= 0;
            }
        };
    }
}
