package dev.wellspring.stats.battery.crush;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.generator.ByteSource;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.data.BitStream;
import dev.wellspring.stats.runner.GeneratedData;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;

/** Which 32-bit words of a stream are tested. */
record WordOptions(Words.Half half, boolean reverse) {
    static final List<Parameter> PARAMETERS = List.of(
            Parameter.choice(
                            "words",
                            "Of 64-bit outputs: both halves, the low one first, or only the high or the low.",
                            "both",
                            "high",
                            "low")
                    .orElse("both"),
            Parameter.flag("reverse", "Reverse the bits of each word."));

    static WordOptions of(Arguments options) {
        return new WordOptions(
                Words.Half.valueOf(options.text("words").toUpperCase(Locale.ROOT)), options.flag("reverse"));
    }

    /** Bytes of the stream for each word that is tested. */
    int stride() {
        return half() == Words.Half.BOTH ? Integer.BYTES : Long.BYTES;
    }

    /** Returns how many of the generator's outputs supply this many words. */
    long outputs(Address address, long words) {
        int width = address.algorithm().output().bytes();
        return (words * stride() + width - 1) / width;
    }

    void requireUsable(GeneratedData generated) {
        if (!generated.areVariates()) {
            Addresses.refuseAntithetic(generated.address());
        }
        if (half() != Words.Half.BOTH
                && (generated.areVariates()
                        || generated.address().algorithm().output().bytes() != Long.BYTES)) {
            throw new BadInputException("words", "picks a half of 64-bit outputs, which these are not. Leave it out.");
        }
    }

    /** From the start of the address. */
    Words open(GeneratedData generated, Budget budget) {
        if (generated.areVariates()) {
            return read(generated.variateBits(), budget);
        }
        int width = generated.address().algorithm().output().bytes();
        ByteSource source = new ByteSource(generated.openUnwatched());
        // Near the end of a segment, a whole block may be more than is left or needed.
        AtomicLong left = new AtomicLong(
                generated.areInterleaved()
                        ? Long.MAX_VALUE
                        : generated.address().outputLimit().outputs());
        return new Words(
                bytes -> {
                    int outputs =
                            (int) Math.max(1, Math.min(bytes.length / width, left.getAndAdd(-bytes.length / width)));
                    source.fill(bytes, outputs);
                    return outputs * width;
                },
                half(),
                reverse,
                budget);
    }

    Words read(BitStream bits, Budget budget) {
        return new Words(bits::read, half(), reverse, budget);
    }
}
