package dev.wellspring.stats.resolution;

/** The values that a way of recording can give. */
public interface Resolution {
    /** The recordable value nearest to x. */
    double nearest(double x);

    /** The recordable value after a recordable one. */
    double next(double recorded);

    double previous(double recorded);

    /** As {@code input.resolution} shows it, and as the option {@code resolution} takes it. */
    String label();

    /** For a sentence: "recorded to ...". */
    default String words() {
        return label();
    }

    /** How such values are made, unless the data show otherwise. */
    default Rounding usualRounding() {
        return Rounding.NEAREST;
    }

    /** The gap after the recordable value nearest to x. */
    default double gapAt(double x) {
        double recorded = nearest(Math.abs(x));
        return next(recorded) - recorded;
    }
}
