package dev.wellspring.core.spec;

/** A name in the path that names nothing. */
public final class NotFoundException extends RuntimeException {
    public NotFoundException(String message) {
        super(message, null, false, false);
    }
}
