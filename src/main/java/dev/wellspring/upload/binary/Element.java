package dev.wellspring.upload.binary;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Dataset;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.ObjLongConsumer;

/**
 * A binary type of number, as NumPy names them.
 *
 * @param kind u, i, f, or b for a boolean
 * @param size in bytes
 */
public record Element(char kind, int size, boolean highFirst) {
    private static final int BUFFER = 1 << 16;

    boolean isReal() {
        return switch (kind) {
            case 'u', 'i' -> size == 1 || size == 2 || size == 4 || size == 8;
            case 'f' -> size == 2 || size == 4 || size == 8 || size == 16;
            default -> kind == 'b' && size == 1;
        };
    }

    /** Reads to the end, giving the reader a buffer that stands at each element in turn. Returns the bytes read. */
    long forEach(InputStream in, ObjLongConsumer<ByteBuffer> reader) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER).order(order());
        long total = 0;
        for (int read = BUFFER; read == BUFFER; total += read) {
            read = in.readNBytes(buffer.array(), 0, BUFFER);
            long index = total / size;
            for (int at = 0; at + size <= read; at += size) {
                reader.accept(buffer.position(at), index++);
            }
        }
        return total;
    }

    /** Adds every element, up to a count, and returns the bytes read. Doubles, the commonest, go by blocks. */
    long addAll(InputStream in, long most, Dataset dataset) throws IOException {
        if (kind != 'f' || size != Double.BYTES) {
            return forEach(in, (buffer, index) -> {
                if (index < most) {
                    add(buffer, dataset);
                }
            });
        }
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER).order(order());
        double[] block = new double[BUFFER / size];
        long total = 0;
        for (int read = BUFFER; read == BUFFER; total += read) {
            read = in.readNBytes(buffer.array(), 0, BUFFER);
            buffer.asDoubleBuffer().get(block);
            int count = (int) Math.min(read / size, most - total / size);
            for (int i = 0; i < count; i++) {
                dataset.add(block[i]);
            }
        }
        return total;
    }

    ByteOrder order() {
        return highFirst ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    void add(ByteBuffer buffer, Dataset dataset) {
        if (kind == 'f') {
            dataset.add(
                    switch (size) {
                        case 2 -> half(buffer.getShort());
                        case 4 -> buffer.getFloat();
                        case 8 -> buffer.getDouble();
                        default -> extended(buffer.getLong(), buffer.getShort());
                    });
            return;
        }
        long signed = switch (size) {
            case 1 -> buffer.get();
            case 2 -> buffer.getShort();
            case 4 -> buffer.getInt();
            default -> buffer.getLong();
        };
        dataset.addInteger(kind == 'i' ? signed : signed & (-1L >>> (Long.SIZE - Byte.SIZE * size)), kind != 'i');
    }

    /** IEEE 754's binary16. */
    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1F;
        int fraction = bits & 0x3FF;
        double size = exponent == 0x1F
                ? Double.NaN
                : Math.scalb((double) (exponent == 0 ? fraction : fraction | 0x400), Math.max(1, exponent) - 25);
        return bits < 0 ? -size : size;
    }

    /** The 80 bits of x86, whose leading bit is written out. Another machine's long double lacks it, and is refused. */
    private static double extended(long significand, short signAndExponent) {
        if (significand > 0) {
            throw new BadInputException(
                    "body", "has long doubles that are not those of x86. Save the array as float64.");
        }
        double size = Math.scalb((double) (significand >>> 1), (signAndExponent & 0x7FFF) - 16383 - 62);
        return signAndExponent < 0 ? -size : size;
    }
}
