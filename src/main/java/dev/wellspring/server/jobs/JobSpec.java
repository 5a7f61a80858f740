package dev.wellspring.server.jobs;

import dev.wellspring.core.input.TooLargeException;
import org.jspecify.annotations.Nullable;

/** What a job is to do, as its direct route would be asked. It has a battery's id, or an integral's JSON body. */
record JobSpec(@Nullable String battery, @Nullable String integral, String query) {
    static final int MAX_LENGTH = 1 << 18;

    JobSpec {
        if (query.length() + String.valueOf(integral).length() > MAX_LENGTH) {
            throw new TooLargeException("A job's parameters may have at most " + MAX_LENGTH + " characters.");
        }
    }
}
