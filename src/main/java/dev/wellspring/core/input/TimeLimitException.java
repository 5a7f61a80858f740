package dev.wellspring.core.input;

/** Work has passed its limit on time. It is no fault of one parameter, so code that tries alternatives must not catch it. */
public final class TimeLimitException extends RuntimeException {
    public TimeLimitException(String message) {
        super(message, null, false, false);
    }
}
