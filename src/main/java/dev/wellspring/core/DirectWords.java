package dev.wellspring.core;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.generator.Generator;
import org.jspecify.annotations.Nullable;

/** Reads the words at an address without buffering, for generators that are faster that way. */
final class DirectWords {
    /** More outputs than a program can take, so that no step need check for the end. */
    private static final long ENDLESS = 1L << 60;

    private final Generator.Stepwise generator;
    private long consumed;

    private DirectWords(Generator.Stepwise generator) {
        this.generator = generator;
    }

    /** Null where the generator is better read in blocks. */
    static @Nullable DirectWords at(Address address) {
        return !address.antithetic()
                        && address.outputLimit().outputs() >= ENDLESS
                        && address.algorithm().at(address.seed(), address.position())
                                instanceof Generator.Stepwise generator
                ? new DirectWords(generator)
                : null;
    }

    long next() {
        consumed++;
        return generator.next();
    }

    long consumed() {
        return consumed;
    }
}
