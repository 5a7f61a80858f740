package dev.wellspring.upload.binary;

import dev.wellspring.data.BitStream;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A form that stands for a stream of bits. As numbers, it has one value in each word. */
public interface BitFormat extends UploadFormat {
    /** As {@code input.format} shows it. */
    String id();

    BitStream bits(Content content, ReadOptions options) throws IOException;

    /** The order of the bytes in a word. */
    default ByteOrder order(Content content) {
        return ByteOrder.LITTLE_ENDIAN;
    }

    @Override
    default Dataset read(Content content, ReadOptions options) throws IOException {
        Dataset dataset = new Dataset(id(), content.budget());
        int width = options.wordBits() == 0 ? Integer.SIZE : options.wordBits();
        double scale = options.wordBits() == 0 ? 0x1p-32 : 1;
        BitStream source = bits(content, options);
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(order(content));
        for (int read = buffer.capacity(); read == buffer.capacity(); ) {
            long before = source.bits();
            read = source.read(buffer.array());
            for (int i = 0; i < (source.bits() - before) / width; i++) {
                dataset.add(
                        switch (width) {
                            case 1 -> (buffer.get(i / Byte.SIZE) >> (7 - i % Byte.SIZE)) & 1;
                            case Byte.SIZE -> Byte.toUnsignedInt(buffer.get(i));
                            case Short.SIZE -> Short.toUnsignedInt(buffer.getShort(Short.BYTES * i));
                            default -> (double) Integer.toUnsignedLong(buffer.getInt(Integer.BYTES * i)) * scale;
                        });
            }
        }
        if (source.bits() % width != 0) {
            dataset.warnings()
                    .add("The last " + source.bits() % width + " bits were not used, since a value takes " + width
                            + ".");
        }
        dataset.note(Reading.BITS_PER_VALUE, width);
        if (options.wordBits() == 0) {
            dataset.note(
                    Reading.DESCRIPTION,
                    "the " + dataset.values().size()
                            + " uniforms of its 32-bit words, so only their high bits count. For the others, set dropBits or use the battery auto");
        }
        return dataset;
    }
}
