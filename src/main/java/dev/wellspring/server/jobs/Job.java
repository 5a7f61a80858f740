package dev.wellspring.server.jobs;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A job as it is stored, without its result.
 *
 * @param build marks the build that planned it; null for a job of format 2
 */
record Job(
        String id,
        JobSpec spec,
        State state,
        Instant createdAt,
        @Nullable Instant finishedAt,
        @Nullable String error,
        String fingerprint,
        @Nullable String build) {
    static final int ID_LENGTH = 28;
    static final Pattern ID = Pattern.compile("[0-9a-f]{" + ID_LENGTH + "}");

    enum State {
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED;

        boolean isFinal() {
            return this != QUEUED && this != RUNNING;
        }
    }

    /** {@code startedAt} is null unless it is running, and {@code seconds} until it is finished. */
    record Part(
            double cost,
            @Nullable Instant startedAt,
            @Nullable Double seconds) {}

    /** The work that is left, at the pace of the finished parts, shared among as many as run now. Null until that is known. */
    static @Nullable Double secondsLeft(List<Part> parts, Instant now) {
        List<Part> finished =
                parts.stream().filter(part -> part.seconds() != null).toList();
        if (finished.isEmpty()) {
            return null;
        }
        double pace = finished.stream()
                        .mapToDouble(part -> Objects.requireNonNull(part.seconds()))
                        .sum()
                / finished.stream().mapToDouble(Part::cost).sum();
        double left = 0;
        int running = 0;
        for (Part part : parts) {
            if (part.seconds() == null) {
                double spent = part.startedAt() == null
                        ? 0
                        : (double) Duration.between(part.startedAt(), now).toMillis() / 1000;
                left += Math.max(0, pace * part.cost() - spent);
                running += part.startedAt() == null ? 0 : 1;
            }
        }
        return Math.ceil(left / Math.max(1, running));
    }
}
