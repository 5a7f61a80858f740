package dev.wellspring.core;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import java.math.BigInteger;

/** The two ways to read uniforms. */
final class Uniforms {
    /** More outputs than a program can take, so that no step need check for the end. */
    private static final long ENDLESS = 1L << 60;

    private Uniforms() {}

    static UniformStream at(Address address) {
        return !address.antithetic()
                        && address.outputLimit().outputs() >= ENDLESS
                        && address.algorithm().at(address.seed(), address.position())
                                instanceof Generator.Stepwise words
                ? new Direct(address, words, words.steps())
                : new Buffered(address, address.openFor(Source.BLOCK / 4));
    }

    /** For generators that are faster without a buffer. {@code start} is the steps that it took to reach the address. */
    record Direct(Address address, Generator.Stepwise words, long start) implements UniformStream {
        @Override
        public double nextDouble() {
            return Output.uniformOfWord(words.next());
        }

        @Override
        public long nextLong() {
            return words.next();
        }

        @Override
        public BigInteger offset() {
            return address.plus(words.steps() - start).offset();
        }
    }

    record Buffered(Address address, Source source) implements UniformStream {
        @Override
        public double nextDouble() {
            try {
                return source.nextUniform();
            } catch (BadInputException e) {
                throw new WellspringException(e);
            }
        }

        @Override
        public long nextLong() {
            try {
                Addresses.refuseAntithetic(address);
                return source.nextWord();
            } catch (BadInputException e) {
                throw new WellspringException(e);
            }
        }

        @Override
        public BigInteger offset() {
            return address.plus(source.consumed()).offset();
        }
    }
}
