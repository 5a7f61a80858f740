package dev.wellspring.stats.battery.auto;

import dev.wellspring.data.Reading;
import dev.wellspring.stats.battery.CountChart;
import dev.wellspring.stats.runner.TestNotes;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** The tests that suit some data, ready to run. */
interface Suite {
    enum Shape {
        BITS,
        INTEGERS,
        REALS,
        TOKENS,
        SHUFFLES,
        DRAWS,
        STREAMS;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Shape shape();

    /** In the shape's own unit: bits, values, tokens or rows. */
    long size();

    /** Completes "The data are ...". */
    String hypothesis();

    /** Empty where no few counts stand for the data. */
    default Optional<CountChart> chart() {
        return Optional.empty();
    }

    /** Whether a hardware source could have given such data, before any conditioning. */
    default boolean mayBeRawNoise() {
        return false;
    }

    /** Sentences on whatever was taken for granted, each with a space before it. */
    String assumptions();

    /** Completes "At this size, ... and still pass". */
    String hiddenBias(double alpha);

    void run(Consumer<Check> report);

    default Reading reading() {
        return Reading.NONE;
    }

    /** The notes of the classical tests, where they run under a law. */
    default TestNotes notes() {
        return TestNotes.none();
    }
}
