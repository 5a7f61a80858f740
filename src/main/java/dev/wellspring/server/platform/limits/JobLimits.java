package dev.wellspring.server.platform.limits;

import dev.wellspring.parallel.Parallel;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings under {@code wellspring.jobs}.
 *
 * @param threads parts that this replica runs at once: one for each core unless given, and 0 to leave them to others
 * @param queueLength jobs of one owner that are not finished
 * @param kept finished jobs of one owner; the oldest make way
 * @param retention how long a finished job is kept
 * @param partTime for one part
 * @param attempts how often a part is started before its job fails
 * @param heartbeat a replica that misses four has its parts taken over
 * @param watchers event streams of jobs at once, on each replica
 */
@ConfigurationProperties("wellspring.jobs")
public record JobLimits(
        @Nullable Integer threads,
        @DefaultValue("100") int queueLength,
        @DefaultValue("1000") int kept,
        @DefaultValue("7d") Duration retention,
        @DefaultValue("1h") Duration partTime,
        @DefaultValue("4") int attempts,
        @DefaultValue("5s") Duration heartbeat,
        @DefaultValue("100") int watchers) {
    public int workers() {
        return threads == null ? Parallel.CORES : threads;
    }
}
