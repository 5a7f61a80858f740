package dev.wellspring.core.generator;

import dev.wellspring.core.input.BadInputException;
import java.util.function.Supplier;

/**
 * How many outputs lie between an address and the end of its segment, its period or its table.
 *
 * @param boundary what lies at the end, for the error
 */
public record OutputLimit(long outputs, Supplier<String> boundary) {
    public static final OutputLimit UNBOUNDED = new OutputLimit(Long.MAX_VALUE, () -> "the largest count");

    public void require(long needed) {
        if (needed > outputs) {
            throw exhausted();
        }
    }

    public BadInputException exhausted() {
        return new BadInputException(
                "count",
                "the request would run past " + boundary.get() + "; " + outputs
                        + " outputs are left from this offset.");
    }
}
