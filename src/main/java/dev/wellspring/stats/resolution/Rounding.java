package dev.wellspring.stats.resolution;

import java.util.Locale;

/** How a true value becomes a recorded one. */
public enum Rounding {
    NEAREST("rounded to the nearest"),
    DOWN("cut down"),
    UP("rounded up"),
    TOWARD_ZERO("cut toward zero"),
    /** As rand() / RAND_MAX: every point of a grid on [0, 1] is equally likely, both ends too. */
    CLOSED("on a grid with both its ends");

    private final String words;

    Rounding(String words) {
        this.words = words;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String words() {
        return words;
    }
}
