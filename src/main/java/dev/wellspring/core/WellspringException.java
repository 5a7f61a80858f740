package dev.wellspring.core;

import dev.wellspring.core.input.BadInputException;
import java.util.function.Supplier;

/** An address or a spec that cannot be used, or a stream that has run out. The message is the service's. */
public final class WellspringException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The parameter at fault. */
    private final String parameter;

    WellspringException(BadInputException cause) {
        // The service's message speaks of a request that is too long; for a stream, say that it has ended.
        super(String.valueOf(cause.getMessage())
                .replaceFirst(
                        "the request would run past (.*); \\d+ outputs are left.*", "the stream has reached $1."));
        parameter = cause.parameter();
    }

    static <T> T explaining(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw new WellspringException(e);
        }
    }

    /** {@return the parameter at fault, such as <code>seed</code>; <code>count</code> where a stream has run out} */
    public String parameter() {
        return parameter;
    }
}
