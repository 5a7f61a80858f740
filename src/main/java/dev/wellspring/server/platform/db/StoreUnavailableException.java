package dev.wellspring.server.platform.db;

import dev.wellspring.server.platform.limits.UnavailableException;

/** The database did not do the work. After a passing fault, a write may or may not have been committed. */
public final class StoreUnavailableException extends UnavailableException {

    private final Fault fault;

    public StoreUnavailableException(Fault fault) {
        super(
                fault.sentence()
                        + (fault.isPermanent()
                                ? " That lasts until an operator mends it; the service's log has the details."
                                : " Try again, with the same Idempotency-Key for a draw."),
                null);
        this.fault = fault;
    }

    @Override
    public long retryAfterSeconds() {
        return fault.isPermanent() ? 0 : 1;
    }

    public Fault fault() {
        return fault;
    }
}
