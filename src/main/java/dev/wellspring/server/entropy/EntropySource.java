package dev.wellspring.server.entropy;

import static java.math.BigInteger.ONE;

import dev.wellspring.core.generator.Generator;
import dev.wellspring.core.generator.GeneratorType;
import dev.wellspring.core.generator.NamedAlgorithm;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Seeding;
import dev.wellspring.core.generator.Spacings;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.server.platform.settings.Settings;
import io.micrometer.core.instrument.MeterRegistry;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A supply of random bytes as a generator of 64-bit little-endian words. */
public final class EntropySource extends NamedAlgorithm {
    private static final BigInteger UNLIMITED = BigInteger.valueOf(Long.MAX_VALUE);

    private final Consumer<byte[]> supply;

    /** The supply fills the whole array or throws {@link EntropyException}. */
    private EntropySource(String id, BigInteger outputsPerRequest, Consumer<byte[]> supply) {
        super(id, Output.ofBits(64), Seeding.NONE, new Spacings(ONE, ONE), outputsPerRequest);
        this.supply = supply;
    }

    public static GeneratorType operatingSystem() {
        return type(
                "The operating system's random source, through Java's SecureRandom.",
                "the operating system",
                new EntropySource("os-entropy", UNLIMITED, new SecureRandom()::nextBytes));
    }

    /** {@code positions} is a folder in which to record how much of a file has been served. */
    public static GeneratorType device(
            @Nullable Path path, Path positions, Settings.DeviceSettings settings, MeterRegistry meters) {
        return type(
                "The hardware generator, or the file of random bytes, that wellspring.device.path names.",
                "your device",
                new EntropySource(
                        "device",
                        UNLIMITED,
                        path == null
                                ? off("device", "wellspring.device.path")
                                : new Device(path, positions, settings, meters)));
    }

    public static GeneratorType randomOrg(@Nullable String apiKey, URI endpoint, Duration timeout) {
        return type(
                "Atmospheric noise from RANDOM.ORG, within the quota of wellspring.random-org.api-key.",
                "RANDOM.ORG's JSON-RPC API, release 4",
                new EntropySource(
                        "random-org",
                        BigInteger.valueOf(RandomOrg.MAX_BYTES / Long.BYTES),
                        apiKey == null || apiKey.isBlank()
                                ? off("random-org", "wellspring.random-org.api-key")
                                : new RandomOrg(apiKey, endpoint, timeout)));
    }

    private static GeneratorType type(String description, String source, EntropySource algorithm) {
        return new GeneratorType(
                GeneratorType.Status.ENTROPY, description + " No seed and no replay.", "none", source, algorithm);
    }

    private static Consumer<byte[]> off(String id, String setting) {
        return bytes -> {
            throw new EntropyException("The generator " + id + " is off until the setting " + setting + " is given.");
        };
    }

    @Override
    public boolean mayWait() {
        return supply instanceof Device || supply instanceof RandomOrg;
    }

    @Override
    public boolean hasQuota() {
        return supply instanceof RandomOrg;
    }

    @Override
    public Generator at(List<BigInteger> seed, BigInteger position, long expected) {
        return words(
                hasQuota()
                        ? new QuotaShare(
                                supply, (int) Math.min(expected, longest().longValue()) * Long.BYTES)
                        : supply);
    }

    @Override
    public Generator at(List<BigInteger> seed, BigInteger position) {
        return words(supply);
    }

    private static Generator words(Consumer<byte[]> supply) {
        return (outputs, count) -> {
            byte[] bytes = new byte[count * Long.BYTES];
            supply.accept(bytes);
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(outputs, 0, count);
        };
    }

    @Override
    public List<BigInteger> state(List<BigInteger> seed, BigInteger position) {
        throw new BadInputException("generator", spec() + " is true randomness, which has no state.");
    }

    @Override
    public Reach reach() {
        return Reach.NONE;
    }
}
