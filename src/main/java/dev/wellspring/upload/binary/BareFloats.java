package dev.wellspring.upload.binary;

import dev.wellspring.data.Dataset;
import dev.wellspring.data.Offer;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** Floating-point values with no header. Their exponents give them away, and would fail any test of bits. */
public final class BareFloats implements UploadFormat {
    private static final int JUDGED = 64;

    @Override
    public boolean recognises(Content content) {
        return !content.isText() && (areModest(content, Double.BYTES) || areModest(content, Float.BYTES));
    }

    @Override
    public Dataset read(Content content, ReadOptions options) {
        throw new UnsettledInputException(
                "encoding",
                "is needed: the body looks like floating-point values.",
                Offer.of(
                        "encoding",
                        areModest(content, Float.BYTES) ? "f32" : "f64",
                        "Read little-endian floating-point values."),
                RawBytes.OFFER);
    }

    /** Random bytes would give many values far outside this range. */
    private static boolean areModest(Content content, int size) {
        ByteBuffer head = ByteBuffer.wrap(content.head()).order(ByteOrder.LITTLE_ENDIAN);
        return head.capacity() >= JUDGED * size
                && IntStream.range(0, JUDGED)
                        .mapToDouble(
                                i -> Math.abs(size == Float.BYTES ? head.getFloat(size * i) : head.getDouble(size * i)))
                        .allMatch(value -> value > 1e-9 && value < 1e9);
    }
}
