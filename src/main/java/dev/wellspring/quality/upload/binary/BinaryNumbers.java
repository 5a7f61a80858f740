package dev.wellspring.quality.upload.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.wellspring.quality.upload.body.Dataset;
import dev.wellspring.quality.upload.body.ReadOptions;
import dev.wellspring.spec.BadInputException;
import dev.wellspring.spec.Effort;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;

/** Binary uploads as numbers. */
public final class BinaryNumbers {
    private static final int BUFFER = 1 << 16;

    private BinaryNumbers() {}

    /** Each 32 bits make one uniform: little-endian for bytes, and high bit first for bits. */
    public static Dataset words(PackedBits source, String encoding, Effort effort) {
        Dataset dataset = Dataset.empty(encoding, effort);
        byte[] bytes = new byte[BUFFER];
        for (int read = BUFFER; read == BUFFER; ) {
            read = source.read(bytes);
            ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, read)
                    .order(encoding.equals("bits") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            while (buffer.remaining() >= Integer.BYTES) {
                dataset.values().add((double) Integer.toUnsignedLong(buffer.getInt()) * 0x1p-32);
            }
        }
        if (source.bits() % Integer.SIZE != 0) {
            dataset.warnings()
                    .add("The last " + source.bits() % Integer.SIZE + " bits were not used, since a value takes 32.");
        }
        return dataset;
    }

    public static Dataset doubles(InputStream body, ReadOptions options, Effort effort) throws IOException {
        Dataset dataset = Dataset.empty("f64", effort);
        for (byte[] bytes = body.readNBytes(BUFFER); bytes.length > 0; bytes = body.readNBytes(BUFFER)) {
            if (bytes.length % Double.BYTES != 0) {
                throw new BadInputException(
                        "body",
                        "ends " + bytes.length % Double.BYTES
                                + " bytes into a double, so it is cut short or is not f64.");
            }
            for (DoubleBuffer buffer = ByteBuffer.wrap(bytes)
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .asDoubleBuffer();
                    buffer.hasRemaining(); ) {
                double value = buffer.get();
                dataset.values()
                        .add(options.checked(
                                value, () -> "value " + (dataset.values().size() + 1) + ", " + value + ","));
            }
        }
        return dataset;
    }

    /** NumPy's NPY format 1.0, for an array of doubles in C order. */
    public static Dataset npy(InputStream body, ReadOptions options, Effort effort) throws IOException {
        byte[] start = body.readNBytes(10);
        String header = start.length < 10
                ? ""
                : new String(body.readNBytes((start[8] & 0xFF) | (start[9] & 0xFF) << 8), ISO_8859_1);
        if (!header.startsWith("{'descr': '<f8', 'fortran_order': False")) {
            throw new BadInputException("body", "is an npy file, but not one of float64 in C order.");
        }
        Dataset dataset = doubles(body, options, effort);
        dataset.input().put("format", "npy");
        return dataset;
    }
}
