package dev.wellspring.server.platform.http;

import dev.wellspring.core.input.BadInputException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The request's header of that name; null where it has none. */
public record IdempotencyKey(@Nullable String value) {
    public static final String HEADER = "Idempotency-Key";
    private static final Pattern ALLOWED = Pattern.compile("[\\x20-\\x7E]{1,255}");

    public IdempotencyKey {
        if (value != null && !ALLOWED.matcher(value).matches()) {
            throw new BadInputException(HEADER, "must be 1 to 255 printable ASCII characters.");
        }
    }
}
