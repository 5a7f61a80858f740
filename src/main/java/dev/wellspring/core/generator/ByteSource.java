package dev.wellspring.core.generator;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A source as bytes: 32-bit and 64-bit outputs little-endian, and any other output as the 32-bit word
 * floor(u * 2^32).
 */
public final class ByteSource {
    private final Source source;
    private final int width;
    private final boolean words;
    private final long[] outputs = new long[Source.BLOCK];
    private final double[] uniforms;

    public ByteSource(Source source) {
        this.source = source;
        width = source.output().bytes();
        words = source.output().isWord(8 * width);
        uniforms = new double[words ? 0 : Source.BLOCK];
    }

    /** Writes the bytes of the next {@code count} outputs at the start of the array. */
    public void fill(byte[] bytes, int count) {
        ByteBuffer target = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int done = 0; done < count; done += Source.BLOCK) {
            int n = Math.min(Source.BLOCK, count - done);
            if (source.fillDirectly(bytes, width * done, n)) {
                continue;
            }
            if (words) {
                source.fill(outputs, n);
            } else {
                source.fill(uniforms, n);
                for (int i = 0; i < n; i++) {
                    outputs[i] = (long) (uniforms[i] * 0x1p32);
                }
            }
            if (width == 8) {
                target.position(8 * done).asLongBuffer().put(outputs, 0, n);
            } else {
                for (int i = 0; i < n; i++) {
                    target.putInt(4 * (done + i), (int) outputs[i]);
                }
            }
        }
    }
}
