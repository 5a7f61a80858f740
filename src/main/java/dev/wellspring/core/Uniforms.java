package dev.wellspring.core;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import java.math.BigInteger;

/** The two ways to read uniforms. */
final class Uniforms {
    private Uniforms() {}

    static UniformStream at(Address address) {
        DirectWords words = DirectWords.at(address);
        return words != null ? new Direct(address, words) : new Buffered(address, address.openFor(Source.BLOCK / 4));
    }

    record Direct(Address address, DirectWords words) implements UniformStream {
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
            return address.plus(words.consumed()).offset();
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
