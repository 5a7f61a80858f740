package dev.wellspring.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class CpuSchedulerTest {
    @Test
    void noMoreWorkRunsThanThereAreSlotsAndAllOfItAdvances() {
        CpuScheduler slots = new CpuScheduler(2, Duration.ofMinutes(5));
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        AtomicIntegerArray blocks = new AtomicIntegerArray(8);
        // Nobody stops until everybody has had turns, so one that kept its slot would never end.
        BooleanSupplier allAdvanced = () -> IntStream.range(0, 8).allMatch(i -> blocks.get(i) >= 20);
        IntStream.range(0, 8)
                .mapToObj(i -> CompletableFuture.runAsync(
                        () -> {
                            while (!allAdvanced.getAsBoolean()) {
                                slots.acquireSlot();
                                most.accumulateAndGet(running.incrementAndGet(), Math::max);
                                LockSupport.parkNanos(500_000);
                                running.decrementAndGet();
                                blocks.incrementAndGet(i);
                            }
                            slots.leave();
                        },
                        HelperThreads.THREADS))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(most.get()).isBetween(1, 2);
    }

    @Test
    void aHolderThatBlocksLosesItsSlot() {
        CpuScheduler slots = new CpuScheduler(1, Duration.ofMillis(20));
        slots.acquireSlot();
        assertThat(CompletableFuture.runAsync(slots::acquireSlot, HelperThreads.THREADS))
                .succeedsWithin(Duration.ofSeconds(30));
    }
}
