package dev.wellspring.server.jobs;

import dev.wellspring.server.platform.bind.Components;
import dev.wellspring.server.platform.db.Database;
import dev.wellspring.server.platform.db.StoreUnavailableException;
import dev.wellspring.server.platform.limits.JobLimits;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Removes expired jobs, and measures the queue. */
@Component
class Housekeeping {
    private final Database database;
    private final JobStore jobs;
    private final JobLimits limits;
    private final Map<AtomicLong, LongSupplier> gauges = new HashMap<>();

    Housekeeping(Database database, JobStore jobs, TaskTable tasks, JobLimits limits, MeterRegistry meters) {
        this.database = database;
        this.jobs = jobs;
        this.limits = limits;
        for (Job.State state : List.of(Job.State.QUEUED, Job.State.RUNNING)) {
            Tags tags = Tags.of("state", Components.label(state));
            gauges.put(meters.gauge("wellspring.jobs", tags, new AtomicLong()), () -> jobs.count(state));
            gauges.put(
                    meters.gauge("wellspring.job.tasks", tags, new AtomicLong()),
                    () -> tasks.count(state == Job.State.RUNNING));
        }
    }

    /** The gauges are read here, so that a scrape never waits for the database. */
    @Scheduled(fixedDelay = 2, initialDelay = 2, timeUnit = TimeUnit.SECONDS)
    void run() {
        if (database.fault() != null) {
            return;
        }
        try {
            gauges.forEach((gauge, count) -> gauge.set(database.read(count::getAsLong)));
            for (String id : database.read(() -> jobs.expired(Instant.now().minus(limits.retention())))) {
                database.write(() -> {
                    jobs.delete(id);
                    return id;
                });
            }
        } catch (StoreUnavailableException logged) {
            // The failure is already logged, and the next scheduled run tries again.
        }
    }
}
