package dev.wellspring.server.platform.encode;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.server.platform.reply.ValueReply;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Little-endian 64-bit numbers, bare or behind the header of NumPy's NPY format 1.0. */
final class BinaryEncoder extends Encoder {
    private static final int NPY_HEADER = 128;

    private final boolean npy;

    /** The caller's items as numbers. */
    private final double[] items;

    BinaryEncoder(ValueReply reply, boolean npy) {
        super(reply);
        this.npy = npy;
        if (reply.element() == ValueReply.Element.WIDE
                || !reply.items().stream().allMatch(Numerals::isDecimal)) {
            throw new BadInputException(
                    "format", "binary and npy hold only numbers of up to 64 bits. Use json, text or csv.");
        }
        items = reply.items().stream().mapToDouble(Double::parseDouble).toArray();
    }

    @Override
    public long length() {
        return (npy ? NPY_HEADER : 0) + layout.count() * layout.width() * Long.BYTES;
    }

    @Override
    Encoder forPart(ValueReply part) {
        return new BinaryEncoder(part, npy);
    }

    @Override
    int widest() {
        return Long.BYTES;
    }

    @Override
    void begin(Chunk chunk) {
        if (!npy) {
            return;
        }
        String type = switch (reply.element()) {
            case INTEGER -> "<i8";
            case UNSIGNED -> "<u8";
            default -> "<f8";
        };
        long[] axes = layout.shape();
        String shape = Arrays.stream(axes)
                .mapToObj(Long::toString)
                .collect(Collectors.joining(", ", "", axes.length == 1 ? "," : ""));
        String description = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }";
        int length = NPY_HEADER - 10;
        chunk.add(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0, (byte) length, 0});
        chunk.add(description + " ".repeat(length - 1 - description.length()) + "\n");
    }

    @Override
    int write(Chunk chunk, int from, int to) {
        int length = (to - from) * Long.BYTES;
        chunk.makeRoom(length);
        ByteBuffer out = ByteBuffer.wrap(chunk.bytes, chunk.size, length).order(ByteOrder.LITTLE_ENDIAN);
        switch (reply.element()) {
            case REAL -> out.asDoubleBuffer().put(numbers, from, to - from);
            case INTEGER -> {
                for (int i = from; i < to; i++) {
                    out.putLong((long) numbers[i]);
                }
            }
            case ITEM -> Arrays.stream(numbers, from, to).forEach(position -> out.putDouble(items[(int) position]));
            default -> out.asLongBuffer().put(words, from, to - from);
        }
        chunk.size += length;
        return to;
    }

    @Override
    void finish(Chunk chunk) {}
}
