package dev.wellspring.upload.binary;

import dev.wellspring.data.BitStream;
import dev.wellspring.data.Offer;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;

/** Bytes that stand for themselves. */
public record RawBytes(String id, boolean highFirst) implements BitFormat {
    /** As {@code /v1/bytes} gives them. */
    public static final RawBytes BYTES = new RawBytes("bytes", false);

    public static final Offer OFFER = Offer.of("encoding", "bytes", "Take the bytes as they are.");
    public static final RawBytes PACKED_BITS = new RawBytes("bits", true);

    @Override
    public boolean recognises(Content content) {
        return !content.isText();
    }

    @Override
    public ByteOrder order(Content content) {
        return highFirst ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    @Override
    public BitStream bits(Content content, ReadOptions options) throws IOException {
        InputStream in = content.bytes();
        byte[] block = new byte[1 << 14];
        return new BitStream() {
            @Override
            protected boolean advance() throws IOException {
                int count = in.read(block);
                put(block, Math.max(0, count));
                return count >= 0;
            }
        };
    }
}
