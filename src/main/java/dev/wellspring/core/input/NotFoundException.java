package dev.wellspring.core.input;

/** A name in the path that names nothing. */
public final class NotFoundException extends RuntimeException {
    public NotFoundException(String message) {
        super(message, null, false, false);
    }
}
