package dev.wellspring.stats.battery.nist;

import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.data.BitStream;
import dev.wellspring.data.Reading;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.runner.Battery;
import dev.wellspring.stats.runner.BitInput;
import dev.wellspring.stats.runner.GeneratedData;
import dev.wellspring.stats.runner.TestNotes;
import dev.wellspring.upload.Upload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Gives NIST's suite its bits: the byte stream high bit first, or from a narrower output, only the bits that it has. */
public final class NistBattery implements Battery {
    private static final int USUAL_BITS = 1_000_000;
    private static final Parameter COUNT = Parameter.integer(
                    "count", "How many bits.", NistSts.LEAST_BITS, NistSts.MOST_BITS)
            .orElse(Integer.toString(USUAL_BITS));
    private static final Parameter SEQUENCES = Parameter.integer(
                    "sequences",
                    "Test this many sequences of count bits, and judge their p-values together, as SP 800-22 prescribes.",
                    1,
                    Sequences.MOST)
            .optional();

    @Override
    public String id() {
        return "nist-sts";
    }

    @Override
    public String description() {
        return "NIST's Statistical Test Suite 2.1.2: 188 p-values from one sequence of bits, or from many.";
    }

    @Override
    public int statistics() {
        return NistSts.STATISTICS;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(COUNT, GeneratedData.VARIATE, SEQUENCES);
    }

    @Override
    public List<Parameter> uploadOptions() {
        return Parameter.concat(List.of(COUNT.optional()), BitInput.UPLOAD_OPTIONS, List.of(SEQUENCES));
    }

    @Override
    public void check(GeneratedData generated, Arguments options) {
        if (!generated.areVariates()) {
            Addresses.refuseAntithetic(generated.address());
        }
    }

    @Override
    public Run prepare(GeneratedData generated, Arguments arguments, Budget budget) {
        int count = arguments.integer("count");
        int sequences = arguments.has("sequences") ? arguments.integer("sequences") : 1;
        BitInput input = generated.areVariates()
                ? BitInput.ofVariates(generated)
                : new BitInput(
                        new OutputBits(generated, (long) count * sequences),
                        Reading.NONE,
                        new ArrayList<>(),
                        TestNotes.none());
        return arguments.has("sequences")
                ? ofMany(input, count, sequences, budget)
                : ofOne(input, new Sequences(input.stream(), count, 1, budget).next(), budget);
    }

    @Override
    public Run prepare(Upload upload, Arguments arguments, ResolutionOptions recording, Budget budget)
            throws IOException {
        int count = arguments.has("count") ? arguments.integer("count") : USUAL_BITS;
        BitInput input = BitInput.of(upload, arguments, recording, budget);
        if (arguments.has("sequences")) {
            return ofMany(input, count, arguments.integer("sequences"), budget);
        }
        Bits bits = new Sequences(input.stream(), count, 1, budget).next();
        for (byte[] rest = new byte[1 << 16]; input.stream().read(rest) == rest.length; ) {
            budget.check();
        }
        long available = input.stream().bits();
        requireBits(available, arguments.has("count") ? count : NistSts.LEAST_BITS);
        if (available > bits.length()) {
            input.warnings()
                    .add("Only the first " + bits.length() + " of the " + available
                            + " bits were tested. Set count or sequences to test more.");
        }
        return ofOne(input, bits, budget);
    }

    private static Run ofOne(BitInput input, Bits bits, Budget budget) {
        return input.run(report -> NistSts.PLAN.run(bits, budget, report), bits::length);
    }

    private static Run ofMany(BitInput input, int count, int sequences, Budget budget) {
        AtomicLong bits = new AtomicLong();
        return input.run(
                report -> {
                    int tested = new Sequences(input.stream(), count, sequences, budget)
                            .test(sequences, report, budget::progress);
                    requireBits(input.stream().bits(), count);
                    bits.set((long) tested * count);
                    input.notes().note(Reading.SEQUENCES, tested);
                    if (tested < sequences) {
                        input.notes()
                                .unfinished("The battery is incomplete: the body ended after " + tested + " of the "
                                        + sequences + " sequences, and data are never reused.");
                    }
                },
                bits::get);
    }

    private static void requireBits(long available, int least) {
        if (available < least) {
            throw new BadInputException(
                    "body",
                    "has " + available + " bits, but count or the suite needs " + least
                            + ", and data are never reused.");
        }
    }

    /** A whole word goes in as the byte stream has it, low byte first. */
    private static final class OutputBits extends BitStream {
        private final Output output;
        private final int each;
        private final Source source;
        private long left;

        OutputBits(GeneratedData generated, long bits) {
            Addresses.refuseAntithetic(generated.address());
            output = generated.address().algorithm().output();
            each = Math.min(output.bits(), Byte.SIZE * output.bytes());
            left = (bits + each - 1) / each;
            source = generated.open(left);
        }

        @Override
        protected boolean advance() {
            for (long last = Math.max(0, left - Source.BLOCK); left > last; left--) {
                long value = each == Long.SIZE
                        ? source.nextOutput()
                        : (long) (Math.min(source.nextUniform(), Output.BELOW_ONE) * (double) (1L << each));
                if (each >= Integer.SIZE) {
                    putLittleEndian(value, each / Byte.SIZE);
                } else {
                    put(value, each);
                }
            }
            return left > 0;
        }
    }
}
