package dev.wellspring.server.platform.http;

import org.jspecify.annotations.Nullable;

/** The request's header of that name; null where it has none. */
public record IdempotencyKey(@Nullable String value) {
    public static final String HEADER = "Idempotency-Key";
}
