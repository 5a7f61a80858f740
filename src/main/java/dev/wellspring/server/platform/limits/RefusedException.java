package dev.wellspring.server.platform.limits;

/** A well-formed request that is not carried out. */
public final class RefusedException extends RuntimeException {
    public enum Reason {
        NOT_ACCEPTABLE,
        CONFLICT,

        BAD_RANGE,
        KEY_REUSED,
        BUSY
    }

    private final Reason reason;

    public RefusedException(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
