package dev.wellspring.server.platform.db;

import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.health.contributor.Status;
import org.springframework.stereotype.Component;

/**
 * A permanent fault makes the replica not ready, so that a wrong setting stops a roll-out. A transient fault shows only
 * in the health group {@code store}, since it hits all replicas at once and each still serves the stateless routes.
 */
@Component
class DatabaseHealthIndicator implements HealthIndicator {

    private static final Status DEGRADED = new Status("DEGRADED");

    private final Database database;

    DatabaseHealthIndicator(Database database) {
        this.database = database;
    }

    @Override
    public Health health() {
        Fault fault = database.fault();
        return fault == null
                ? Health.up().build()
                : Health.status(fault.isPermanent() ? Status.DOWN : DEGRADED)
                        .withDetail("fault", fault.sentence())
                        .withDetail("permanent", fault.isPermanent())
                        .build();
    }
}
