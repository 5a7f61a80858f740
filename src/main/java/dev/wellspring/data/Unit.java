package dev.wellspring.data;

import java.util.Locale;

/** A unit for durations, which tables hold in microseconds. */
public enum Unit {
    SECONDS(1e6),
    MINUTES(60e6),
    HOURS(3600e6),
    DAYS(86_400e6);

    private final double micros;

    Unit(double micros) {
        this.micros = micros;
    }

    public double micros() {
        return micros;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
