package dev.wellspring.server.entropy;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One request's share of a quota. All that it expects to use is fetched in one call, which the source grants or refuses
 * whole, so a request that is too large spends nothing.
 */
final class QuotaShare implements Consumer<byte[]> {

    private final Consumer<byte[]> supply;
    private final int expected;
    private @Nullable ByteBuffer held;

    QuotaShare(Consumer<byte[]> supply, int expected) {
        this.supply = supply;
        this.expected = expected;
    }

    @Override
    public void accept(byte[] bytes) {
        int missing = bytes.length - (held == null ? 0 : held.remaining());
        if (held == null || missing > 0) {
            byte[] fresh = new byte[Math.max(missing, held == null ? expected : expected / 8)];
            supply.accept(fresh);
            ByteBuffer joined = ByteBuffer.allocate(bytes.length - missing + fresh.length);
            held = (held == null ? joined : joined.put(held)).put(fresh).flip();
        }
        held.get(bytes);
    }
}
