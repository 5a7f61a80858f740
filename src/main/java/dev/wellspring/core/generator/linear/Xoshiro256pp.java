package dev.wellspring.core.generator.linear;

import static java.math.BigInteger.ONE;

import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.NamedAlgorithm;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.generator.SplitMix64;
import dev.wellspring.core.math.BinaryModulus;
import dev.wellspring.core.math.Unsigned;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * xoshiro256++. Blackman and Vigna, "Scrambled linear pseudorandom number generators", ACM TOMS 47 (2021). Period
 * 2^256 - 1; 256 bits of state.
 */
public final class Xoshiro256pp extends NamedAlgorithm {
    public static final GeneratorType TYPE = new GeneratorType(
            GeneratorType.Status.RECOMMENDED,
            "The fastest here. Substreams are its long jumps, and replications its jumps.",
            "2^256 - 1",
            "Blackman and Vigna, Scrambled linear pseudorandom number generators, ACM TOMS 47 (2021)",
            new Xoshiro256pp());

    private static final BinaryModulus POLYNOMIAL = polynomial();

    private Xoshiro256pp() {
        super(
                "xoshiro256pp",
                Output.ofBits(64),
                Seeding.residues(Collections.nCopies(4, Unsigned.TWO_TO_64), "the state words"),
                Spacings.powersOfTwo(192, 128),
                ONE.shiftLeft(256).subtract(ONE));
    }

    @Override
    public Generator at(List<BigInteger> seed, BigInteger position) {
        return advance(seed, position);
    }

    @Override
    public List<BigInteger> state(List<BigInteger> seed, BigInteger position) {
        return Unsigned.toBig(advance(seed, position).words());
    }

    private static State advance(List<BigInteger> seed, BigInteger position) {
        long[] start = Arrays.copyOf(Unsigned.toLongs(seed), 4);
        if (seed.size() == 1) {
            SplitMix64.from(start[0]).fill(start, 4);
        }
        State state = new State(start);
        BitSet jump = POLYNOMIAL.powerOfX(position);
        State sum = new State(new long[4]);
        for (int i = 0; i < jump.length(); i++) {
            if (jump.get(i)) {
                sum.add(state);
            }
            state.next();
        }
        return sum;
    }

    private static BinaryModulus polynomial() {
        State state = new State(new long[] {1, 2, 3, 4});
        return new BinaryModulus(256, () -> {
            state.next();
            return state.s0;
        });
    }

    /** The paper's four words, but with {@code s1 ^ s2} kept in place of {@code s2}, which saves an operation a step. */
    private static final class State implements Generator.WithUniforms, Generator.Stepwise {
        private long s0;
        private long s1;
        private long s1xor2;
        private long s3;
        private long steps;

        State(long[] words) {
            set(words);
        }

        private void set(long[] words) {
            s0 = words[0];
            s1 = words[1];
            s1xor2 = words[1] ^ words[2];
            s3 = words[3];
        }

        long[] words() {
            return new long[] {s0, s1, s1 ^ s1xor2, s3};
        }

        /** The sum over GF(2). */
        void add(State other) {
            s0 ^= other.s0;
            s1 ^= other.s1;
            s1xor2 ^= other.s1xor2;
            s3 ^= other.s3;
        }

        @Override
        public long next() {
            long output = Long.rotateLeft(s0 + s3, 23) + s0;
            long next1 = s1xor2 ^ s0;
            s1xor2 = s1 ^ s1 << 17;
            s3 ^= s1;
            s0 ^= s3;
            s3 = Long.rotateLeft(s3, 45);
            s1 = next1;
            steps++;
            return output;
        }

        @Override
        public long steps() {
            return steps;
        }

        /** Steps a local copy, which C2 keeps in registers. It would store this one's fields at every step. */
        @Override
        public void fill(long[] outputs, int count) {
            State local = new State(words());
            for (int i = 0; i < count; i++) {
                outputs[i] = local.next();
            }
            steps += count;
            set(local.words());
        }

        @Override
        public void fill(double[] uniforms, int count) {
            State local = new State(words());
            for (int i = 0; i < count; i++) {
                uniforms[i] = Output.uniformOfWord(local.next());
            }
            steps += count;
            set(local.words());
        }
    }
}
