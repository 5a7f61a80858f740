package dev.wellspring.core.input;

/** A body, or the memory that a request needs, is past its limit. */
public final class TooLargeException extends RuntimeException {
    public TooLargeException(String message) {
        super(message, null, false, false);
    }
}
