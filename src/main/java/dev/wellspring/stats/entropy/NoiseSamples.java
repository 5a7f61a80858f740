package dev.wellspring.stats.entropy;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.generator.ByteSource;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.Numerals;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.NumberList;
import dev.wellspring.data.Offer;
import dev.wellspring.data.Reading;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.Upload;
import dev.wellspring.upload.binary.Base64Text;
import dev.wellspring.upload.binary.BitFormat;
import dev.wellspring.upload.binary.RawBytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A noise source's samples, each of {@code width} bits, with an account of how they were read. */
public record NoiseSamples(byte[] values, int width, Reading reading, List<String> warnings) {
    private static final int SHORTEST_NOISE = 200;
    private static final int FEWEST_OF_BASE64 = 56;
    private static final Pattern NUMBERS = Pattern.compile("(?:\\[|\\{\\s*+\").*+|[\\p{XDigit}\\sx,;.+-]++");

    /** How to take samples from wider values. Either may be null. */
    public record Width(
            @Nullable Integer bitsPerValue, @Nullable Integer lowBits) {
        int mask() {
            return lowBits == null ? -1 : (1 << lowBits) - 1;
        }
    }

    /** Bytes are one sample each, and a string of 0 and 1 is one for each bit. A table gives a column of whole numbers. */
    public static NoiseSamples of(Upload upload, Width width, Budget budget) throws IOException {
        Upload.Bits bits = arePrintableBytes(upload)
                ? new Upload.Bits(
                        RawBytes.BYTES.bits(upload.content(), upload.options()),
                        "bytes",
                        Reading.of("bytes").and(upload.packing()),
                        List.of())
                : upload.format() instanceof BitFormat && upload.options().wordBits() == 0
                        ? upload.bits().orElse(null)
                        : null;
        if (bits != null) {
            byte[] bytes = read(bits, budget);
            boolean seemWide =
                    upload.options().encoding() == null && bits.format().equals("bytes") && alternate(bytes);
            return of(
                    bytes,
                    width,
                    bits.reading(),
                    !seemWide
                            ? bits.warnings()
                            : List.of(
                                    "The even and the odd bytes are unlike, as in 16-bit samples, but each byte was taken as one sample."
                                            + " If they are 16-bit, send them without any header, and set encoding=u16 and lowBits."));
        }
        Dataset dataset = upload.measurements();
        dataset.requireOrder("an estimate of entropy");
        NumberList numbers = dataset.values();
        requireAtMostTheLimit(numbers.size());
        if (!numbers.areWhole()) {
            throw new BadInputException(
                    "body",
                    "must hold whole numbers, which are the source's raw samples. Send the converter's counts, and not a voltage or a uniform made from them.");
        }
        if (width.lowBits == null && numbers.size() > 0 && (numbers.min() < 0 || numbers.max() > 255)) {
            throw new UnsettledInputException(
                    "lowBits",
                    "is needed: the standard's samples are from 0 to 255, and these run from "
                            + Numerals.show(numbers.min()) + " to " + Numerals.show(numbers.max())
                            + ". Keep the low bits, which hold a converter's or a timer's noise.",
                    lowBitsFor(numbers.max() - numbers.min()));
        }
        budget.reserve(numbers.size());
        byte[] values = new byte[(int) numbers.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (byte) numbers.integer(i);
        }
        return of(values, width, dataset.reading(), dataset.warnings());
    }

    /** The fewest bits that keep all values apart come first, since bits that never change lower the bit string's figure. */
    private static List<Offer> lowBitsFor(double range) {
        int enough = Math.min(Byte.SIZE, Math.max(1, Math.getExponent(range) + 1));
        return IntStream.of(enough, Byte.SIZE, 4)
                .distinct()
                .mapToObj(bits -> Offer.of(
                        "lowBits", Integer.toString(bits), "Assess the lowest " + bits + " bits of each value."))
                .toList();
    }

    /** Noise round the middle of a converter's range has no control bytes, and so passes for text. But it has no lines, and is no list of numbers. */
    private static boolean arePrintableBytes(Upload upload) throws IOException {
        if (upload.options().encoding() != null || !upload.content().isText()) {
            return false;
        }
        String start = upload.content().start().strip();
        boolean isBase64 = upload.format() instanceof Base64Text
                && start.chars().distinct().count() > FEWEST_OF_BASE64;
        return start.length() > SHORTEST_NOISE
                && start.lines().count() == 1
                && !isBase64
                && !NUMBERS.matcher(start).matches();
    }

    /** Whether the even and the odd bytes have mostly different values. */
    private static boolean alternate(byte[] bytes) {
        int[] excess = new int[256];
        for (int i = 0; i < bytes.length; i++) {
            excess[bytes[i] & 0xFF] += i % 2 == 0 ? 1 : -1;
        }
        return bytes.length >= 4096 && 2L * Arrays.stream(excess).map(Math::abs).sum() > bytes.length;
    }

    /** The first so many bytes at an address. */
    public static NoiseSamples at(Address address, int count, Width width, Budget budget) {
        Addresses.refuseAntithetic(address);
        int each = address.algorithm().output().bytes();
        int outputs = (count + each - 1) / each;
        budget.reserve(2L * count);
        byte[] bytes = new byte[outputs * each];
        new ByteSource(address.open(outputs).watchedBy(budget::check)).fill(bytes, outputs);
        return of(
                Arrays.copyOf(bytes, count),
                new Width(
                        null,
                        width.lowBits != null
                                ? width.lowBits
                                : Objects.requireNonNullElse(width.bitsPerValue, Byte.SIZE)),
                Reading.NONE,
                address.isReplayable()
                        ? List.of(
                                "This generator is deterministic. Whatever the figure, its output holds no more entropy than its seed.")
                        : List.of());
    }

    private static NoiseSamples of(byte[] values, Width width, Reading reading, List<String> warnings) {
        int used = 1;
        for (int i = 0; i < values.length; i++) {
            values[i] = (byte) (values[i] & width.mask());
            used |= values[i] & 0xFF;
        }
        int needed = Integer.SIZE - Integer.numberOfLeadingZeros(used);
        if (width.bitsPerValue != null && width.bitsPerValue < needed) {
            List<Offer> offers = new ArrayList<>(List.of(
                    Offer.of("lowBits", width.bitsPerValue.toString(), "Assess only the lowest bits of each value.")));
            if (width.bitsPerValue == 1) {
                offers.add(Offer.of("encoding", "bits", "Take each byte as eight samples, the highest bit first."));
            }
            throw new UnsettledInputException(
                    "bitsPerValue", "is " + width.bitsPerValue + ", but the values need " + needed + " bits.", offers);
        }
        String of = reading.get(Reading.DESCRIPTION)
                .orElse("the " + values.length + " samples"
                        + reading.get(Reading.FORMAT)
                                .map(format -> ", read as " + format)
                                .orElse(""));
        return new NoiseSamples(
                values,
                Objects.requireNonNullElse(width.bitsPerValue, Objects.requireNonNullElse(width.lowBits, needed)),
                reading.with(
                        Reading.DESCRIPTION,
                        width.mask() == -1 ? of : "the lowest " + width.lowBits + " bits of " + of),
                warnings);
    }

    private static byte[] read(Upload.Bits bits, Budget budget) {
        boolean single = bits.format().startsWith("bit");
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] block = new byte[1 << 16];
        for (int read = block.length; read == block.length; ) {
            budget.check();
            budget.reserve(3L * block.length);
            read = bits.stream().read(block);
            all.write(block, 0, Math.min(block.length, read + 1));
            requireAtMostTheLimit(bits.stream().bits() / (single ? 1 : Byte.SIZE));
        }
        return single
                ? Arrays.copyOf(Samples.bitsOf(all.toByteArray(), Byte.SIZE).symbols(), (int)
                        bits.stream().bits())
                : Arrays.copyOf(all.toByteArray(), (int) (bits.stream().bits() / Byte.SIZE));
    }

    private static void requireAtMostTheLimit(long samples) {
        if (samples > EntropyAssessment.MOST_SAMPLES) {
            throw new BadInputException(
                    "body",
                    "has more than the limit of " + EntropyAssessment.MOST_SAMPLES
                            + " samples. Send the first of them; the standard asks for 1,000,000.");
        }
    }

    /** Refuses what no estimator could answer. */
    public void requireAssessable(@Nullable Double restart) {
        if (values.length < EntropyAssessment.LEAST_SAMPLES) {
            throw new BadInputException(
                    "body",
                    "has " + values.length + " samples, and at least " + EntropyAssessment.LEAST_SAMPLES
                            + " are needed. The standard asks for 1,000,000.");
        }
        if (IntStream.range(1, values.length).allMatch(i -> values[i] == values[0])) {
            throw new BadInputException(
                    "body",
                    "has only the value " + (values[0] & 0xFF)
                            + ", so it holds no entropy. Check that the source is running, and that these are its noisy bits.");
        }
        if (restart != null && values.length != RestartTest.SIDE * RestartTest.SIDE) {
            throw new BadInputException(
                    "restart",
                    "needs 1,000 restarts of 1,000 samples, one restart after another, but there are " + values.length
                            + " samples.");
        }
        if (restart != null && restart > width) {
            throw new BadInputException(
                    "restart", "is the initial estimate in bits per sample, so it can be at most " + width + ".");
        }
    }
}
