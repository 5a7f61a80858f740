package dev.wellspring.server.jobs;

import dev.wellspring.core.input.Names;
import dev.wellspring.server.platform.limits.JobLimits;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** This replica's state as a job runner: its build, the jobs that it has declined, and its last database fault. */
@Component
class Replica {
    /** The least that db-scheduler allows. */
    static final int MISSED_HEARTBEATS = 4;

    private final String id = UUID.randomUUID().toString();
    private final String build;
    private final Duration patience;
    private final Map<String, String> declined = new ConcurrentHashMap<>();
    private final long started = System.nanoTime();
    private volatile long lastFault;
    private volatile boolean stopping;

    Replica(Environment environment, JobLimits limits) {
        build = HexFormat.of().formatHex(Names.sha256(environment.getRequiredProperty("wellspring.build")), 0, 8);
        patience = limits.heartbeat().multipliedBy(MISSED_HEARTBEATS);
        lastFault = started - patience.toNanos();
    }

    String id() {
        return id;
    }

    /** The id of this build. It has only hexadecimal digits, so it is safe as a SQL literal. */
    String build() {
        return build;
    }

    /** How long another replica may be silent before it counts as gone. */
    Duration patience() {
        return patience;
    }

    /**
     * Whether this build's results can be combined with the job's. Jobs stored in format 2 record no build, and this
     * build gives the same results as the release that wrote them.
     */
    boolean canMergePartsOf(Job job) {
        return job.build() == null || build.equals(job.build());
    }

    /** Leaves the job to other replicas. The reason becomes the job's error if none of them can run it either. */
    void decline(String job, String reason) {
        declined.put(job, reason);
    }

    /** The reasons, by the id of the job. */
    Map<String, String> declined() {
        return Map.copyOf(declined);
    }

    void forget(String job) {
        declined.remove(job);
    }

    void sawDatabaseFault() {
        lastFault = System.nanoTime();
    }

    /**
     * Whether a missed heartbeat means a dead replica. None can be written during a database outage, so this is false
     * for a while after one.
     */
    boolean canTrustHeartbeats() {
        return System.nanoTime() - lastFault >= patience.toNanos();
    }

    /**
     * Whether enough time has passed, since start-up or an outage, for other replicas to mark the jobs they can run.
     */
    boolean hasSettled() {
        return canTrustHeartbeats() && System.nanoTime() - started >= patience.toNanos();
    }

    void stop() {
        stopping = true;
    }

    boolean isStopping() {
        return stopping;
    }
}
