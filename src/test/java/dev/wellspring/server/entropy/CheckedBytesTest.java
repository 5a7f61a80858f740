package dev.wellspring.server.entropy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A source that sticks gives none of its bytes away, and is used again once it has recovered. */
class CheckedBytesTest {
    private final SimpleMeterRegistry meters = new SimpleMeterRegistry();
    private final SplittableRandom random = new SplittableRandom(1);
    private IntSupplier source = random::nextInt;
    private final CheckedBytes device = new CheckedBytes(
            count -> {
                byte[] bytes = new byte[count];
                IntStream.range(0, count).forEach(i -> bytes[i] = (byte) source.getAsInt());
                return bytes;
            },
            1,
            meters);

    private double failures(String test) {
        return meters.get("wellspring.device.failures")
                .tag("test", test)
                .counter()
                .count();
    }

    @Test
    void notEvenOneWordOfAStuckSourceIsServed() throws IOException {
        assertThat(device.take(1 << 20)).hasSize(1 << 20);
        source = () -> 0xFF;
        assertThatThrownBy(() -> device.take(8)).hasMessageContaining("stuck");
        assertThatThrownBy(() -> device.take(8)).hasMessageContaining("stuck");
        assertThat(failures("repetition-count")).isEqualTo(2);
        source = random::nextInt;
        assertThat(device.take(8)).hasSize(8);
    }

    @Test
    void aSourceThatLeansStaysRefused() {
        int[] place = {0};
        source = () -> ++place[0] % 8 == 4 ? random.nextInt() : 7;
        assertThatThrownBy(() -> device.take(1024)).hasMessageContaining("too often");
        assertThatThrownBy(() -> device.take(8)).hasMessageContaining("too often");
        assertThat(failures("adaptive-proportion")).isEqualTo(2);
    }
}
