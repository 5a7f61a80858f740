package dev.wellspring.stats.battery.doubling;

import java.util.Locale;

/** A lane's values, or what joins each to a later one. Either way they are independent and uniform if the stream is. */
record Neighbours(Lane lane, Join join, int lag) {
    enum Join {
        NONE,
        DIFFERENCE,
        XOR
    }

    static Neighbours values(Lane lane) {
        return new Neighbours(lane, Join.NONE, 0);
    }

    static Neighbours differences(Lane lane, int lag) {
        return new Neighbours(lane, Join.DIFFERENCE, lag);
    }

    static Neighbours xors(Lane lane, int lag) {
        return new Neighbours(lane, Join.XOR, lag);
    }

    String id() {
        return lane.id + (join == Join.NONE ? "" : "," + join.name().toLowerCase(Locale.ROOT) + "-" + lag);
    }

    String description() {
        return join == Join.NONE
                ? lane.description
                : "the " + (join == Join.XOR ? "exclusive-ors of " : "differences of ") + lane.description
                        + (lag == 1 ? " next to each other" : " that are " + lag + " apart");
    }

    int size(Stretch stretch) {
        return Math.max(0, stretch.size(lane) - lag);
    }

    /** The first so many, in the stretch's array of values. */
    int[] read(Stretch stretch, int count) {
        int[] values = stretch.values(lane, Math.min(count + lag, stretch.size(lane)));
        if (join == Join.XOR) {
            for (int i = 0; i < count; i++) {
                values[i] ^= values[i + lag];
            }
        } else if (join == Join.DIFFERENCE) {
            for (int i = 0; i < count; i++) {
                values[i] = values[i + lag] - values[i];
            }
        }
        return values;
    }
}
