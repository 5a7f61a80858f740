package dev.wellspring.server.platform.limits;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryPlanTest {

    private static final long MIB = 1 << 20;

    @ParameterizedTest
    @ValueSource(ints = {320, 384, 512, 640, 1024, 8192})
    void requestsAndSocketsLeaveRoomForTheJvm(int container) {
        MemoryPlan plan = new MemoryPlan(container * MIB * 7 / 10, container * MIB);
        assertThat(plan.requests() + plan.socketBuffers()).isLessThanOrEqualTo((container - 240) * MIB);
    }

    @Test
    void aLargeMachineLimitsOnlyByTheHeap() {
        assertThat(new MemoryPlan(512 * MIB, 16_384 * MIB).requests()).isEqualTo(336 * MIB);
    }
}
