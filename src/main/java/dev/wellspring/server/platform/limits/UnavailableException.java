package dev.wellspring.server.platform.limits;

import org.jspecify.annotations.Nullable;

/** Something that the service depends on did not do its part. */
public abstract class UnavailableException extends RuntimeException {
    protected UnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** 0 where trying again will not help. */
    public abstract long retryAfterSeconds();
}
