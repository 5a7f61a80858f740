package dev.wellspring.core.generator.counter;

import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.NamedAlgorithm;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.generator.Spacings;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.GeneralSecurityException;
import java.util.List;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * AES-128 in counter mode, from the counter 0. NIST FIPS 197 and SP 800-38A. The standard fixes every bit, so the JDK's
 * cipher is used, which runs in hardware. Period 2^129 outputs, two to a block.
 */
public final class AesCounter extends NamedAlgorithm {
    public static final GeneratorType TYPE = new GeneratorType(
            GeneratorType.Status.RECOMMENDED,
            "The key stream of AES-128-CTR, with the seed as its key. The fastest source of bytes.",
            "2^129",
            "NIST SP 800-38A (2001); Hellekalek and Wegenkittl, Empirical evidence concerning AES, ACM TOMACS 13 (2003)",
            new AesCounter());

    private static final int BLOCK_BYTES = 16;

    /** The key stream is the cipher of zeros. */
    private static final byte[] ZEROS = new byte[Source.BLOCK * Long.BYTES];

    private AesCounter() {
        super(
                "aes128-ctr",
                Output.ofBits(64),
                Seeding.bits(128, "the key"),
                Spacings.powersOfTwo(65, 44),
                BigInteger.ONE.shiftLeft(129));
    }

    @Override
    public Generator at(List<BigInteger> seed, BigInteger position) {
        try {
            Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
            cipher.init(
                    Cipher.ENCRYPT_MODE,
                    new SecretKeySpec(block(seed.get(0)), "AES"),
                    new IvParameterSpec(block(position.shiftRight(1))));
            cipher.update(ZEROS, 0, position.testBit(0) ? Long.BYTES : 0);
            return new KeyStream(cipher);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This JDK has no AES in counter mode", e);
        }
    }

    /** The key, the counter, and how many outputs of its block to skip. */
    @Override
    public List<BigInteger> state(List<BigInteger> seed, BigInteger position) {
        return List.of(seed.get(0), new BigInteger(1, block(position.shiftRight(1))), position.and(BigInteger.ONE));
    }

    /** The low 128 bits, big-endian. */
    private static byte[] block(BigInteger value) {
        return ByteBuffer.allocate(BLOCK_BYTES)
                .putLong(value.shiftRight(Long.SIZE).longValue())
                .putLong(value.longValue())
                .array();
    }

    private static final class KeyStream implements Generator.WithBytes {
        private final Cipher cipher;
        private byte[] buffer = {};

        KeyStream(Cipher cipher) {
            this.cipher = cipher;
        }

        @Override
        public void fill(long[] outputs, int count) {
            buffer = buffer.length < count * Long.BYTES ? new byte[count * Long.BYTES] : buffer;
            fill(buffer, 0, count);
            ByteBuffer.wrap(buffer)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asLongBuffer()
                    .get(outputs, 0, count);
        }

        @Override
        public void fill(byte[] bytes, int at, int count) {
            try {
                for (int done = 0; done < count * Long.BYTES; done += ZEROS.length) {
                    cipher.update(ZEROS, 0, Math.min(ZEROS.length, count * Long.BYTES - done), bytes, at + done);
                }
            } catch (GeneralSecurityException e) {
                throw new IllegalArgumentException("The array is too short", e);
            }
        }
    }
}
