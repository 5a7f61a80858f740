package dev.wellspring.server.entropy;

import dev.wellspring.server.platform.limits.UnavailableException;
import org.jspecify.annotations.Nullable;

/** A source of true randomness cannot serve now. Nothing pseudo-random ever stands in for it. */
public final class EntropyException extends UnavailableException {
    private final long retryAfterSeconds;

    EntropyException(String message) {
        this(message, 0, null);
    }

    EntropyException(String message, long retryAfterSeconds, @Nullable Throwable cause) {
        super(message, cause);
        this.retryAfterSeconds = retryAfterSeconds;
    }

    @Override
    public long retryAfterSeconds() {
        return retryAfterSeconds;
    }
}
