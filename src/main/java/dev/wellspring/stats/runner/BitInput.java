package dev.wellspring.stats.runner;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.data.BitStream;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Offer;
import dev.wellspring.data.Reading;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.upload.Upload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** The bits that a battery of bit tests reads, with an account of where they are from. */
public record BitInput(BitStream stream, Reading reading, List<String> warnings, TestNotes notes) {
    public static final List<Parameter> UPLOAD_OPTIONS = List.of(
            LawOptions.DISTRIBUTION,
            Parameter.integer(
                            "bitsPerValue",
                            "The width of integers, or how many leading bits to take from other values. Without it, as many as they have, up to 32.",
                            1,
                            64)
                    .optional());

    public static BitInput of(Upload upload, Arguments arguments, ResolutionOptions recording, Budget budget)
            throws IOException {
        int wanted = arguments.has("bitsPerValue") ? arguments.integer("bitsPerValue") : 0;
        Upload.Bits bits = arguments.has("distribution") ? null : upload.bits().orElse(null);
        if (bits != null) {
            if (wanted > 0
                    && !(wanted == 1
                            ? Set.of("bits", "bit-per-byte").contains(bits.format())
                            : wanted % Byte.SIZE == 0)) {
                throw new UnsettledInputException(
                        "bitsPerValue",
                        "is for values, but the body was read as " + bits.format()
                                + ". For binary values, say how each is stored.",
                        Offer.of(
                                "encoding",
                                wanted <= 8 ? "u8" : wanted <= 16 ? "u16" : wanted <= 32 ? "u32" : "u64",
                                "Read little-endian integers."));
            }
            return new BitInput(bits.stream(), bits.reading(), bits.warnings(), TestNotes.none());
        }
        Dataset dataset = upload.numbers();
        dataset.requireOrder("a battery of bit tests");
        Observations observations = Observations.of(dataset, LawOptions.of(arguments), true, budget);
        ValueBits values = ValueBits.of(dataset, observations.model(), recording, wanted, budget);
        return new BitInput(values, dataset.reading(), dataset.warnings(), values.notes());
    }

    public static BitInput ofVariates(GeneratedData generated) {
        ValueBits values = generated.variateBits();
        return new BitInput(values, Reading.NONE, new ArrayList<>(), values.notes());
    }

    public Battery.Run run(Consumer<Consumer<Outcome>> tests, LongSupplier n) {
        return new Battery.Run(tests, n, reading, warnings, notes);
    }
}
