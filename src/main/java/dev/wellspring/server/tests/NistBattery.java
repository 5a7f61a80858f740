package dev.wellspring.server.tests;

import dev.wellspring.core.address.Addresses;
import dev.wellspring.core.generator.Output;
import dev.wellspring.core.generator.Source;
import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Parameter;
import dev.wellspring.quality.BitStream;
import dev.wellspring.quality.battery.nist.Bits;
import dev.wellspring.quality.battery.nist.NistSts;
import dev.wellspring.quality.hypothesis.Notes;
import dev.wellspring.quality.resolution.Stated;
import dev.wellspring.quality.upload.Upload;
import java.io.IOException;
import java.util.List;

/** Gives NIST's suite its bits: the byte stream high bit first, or from a narrower output, only the bits that it has. */
final class NistBattery implements Battery {
    private static final int USUAL_BITS = 1_000_000;
    private static final Parameter COUNT = Parameter.integer(
                    "count", "How many bits.", NistSts.LEAST_BITS, NistSts.MOST_BITS)
            .orElse(Integer.toString(USUAL_BITS));

    @Override
    public String id() {
        return "nist-sts";
    }

    @Override
    public String description() {
        return "NIST's Statistical Test Suite 2.1.2: 188 p-values from one sequence of bits.";
    }

    @Override
    public int statistics() {
        return NistSts.STATISTICS;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(COUNT, GeneratedData.VARIATE);
    }

    @Override
    public List<Parameter> uploadOptions() {
        return Parameter.concat(List.of(COUNT.optional()), BitInput.UPLOAD_OPTIONS);
    }

    @Override
    public Run prepare(GeneratedData generated, Arguments arguments, Budget budget) {
        int count = arguments.integer("count");
        Bits bits = new Bits(count, budget);
        if (generated.areVariates()) {
            BitInput variates = BitInput.ofVariates(generated);
            byte[] one = new byte[1];
            while (!bits.isFull()) {
                bits.add(one, (long) Byte.SIZE * variates.stream().read(one));
            }
            return variates.run(report -> NistSts.PLAN.run(bits, budget, report), bits::length);
        }
        Addresses.refuseAntithetic(generated.address());
        Output output = generated.address().algorithm().output();
        int each = Math.min(output.bits(), Byte.SIZE * output.bytes());
        int outputs = (count + each - 1) / each;
        Source source = generated.open(outputs);
        for (int i = 0; i < outputs; i++) {
            if (output.isWord(64)) {
                long bytes = Long.reverseBytes(source.nextOutput());
                bits.add(bytes >>> 32, 32);
                bits.add(bytes & 0xFFFF_FFFFL, 32);
            } else {
                add(bits, source.nextUniform(), each);
            }
        }
        return new Run(
                report -> NistSts.PLAN.run(bits, budget, report),
                bits::length,
                generated.input(),
                List.of(),
                Notes.none());
    }

    @Override
    public Run prepare(Upload upload, Arguments arguments, Stated recording, Budget budget) throws IOException {
        Bits bits = new Bits(arguments.has("count") ? arguments.integer("count") : USUAL_BITS, budget);
        BitInput input = BitInput.of(upload, arguments, recording, budget);
        long available = read(input.stream(), bits, budget);
        int least = arguments.has("count") ? arguments.integer("count") : NistSts.LEAST_BITS;
        if (available < least) {
            throw new BadInputException(
                    "body",
                    "has " + available + " bits, but count or the suite needs " + least
                            + ", and data are never reused.");
        }
        if (available > bits.length()) {
            input.warnings()
                    .add("Only the first " + bits.length() + " of the " + available
                            + " bits were tested. Set count to test more.");
        }
        return input.run(report -> NistSts.PLAN.run(bits, budget, report), bits::length);
    }

    private static long read(BitStream source, Bits bits, Budget budget) {
        byte[] bytes = new byte[1 << 16];
        for (int read = bytes.length; read == bytes.length; ) {
            budget.check();
            long before = source.bits();
            read = source.read(bytes);
            bits.add(bytes, bits.isFull() ? 0 : source.bits() - before);
        }
        return source.bits();
    }

    /** A whole word goes in as /v1/bytes has it, low byte first. */
    private static void add(Bits bits, double u, int count) {
        long top = (long) (Math.min(u, Output.BELOW_ONE) * (double) (1L << count));
        bits.add(count == 32 ? Long.reverseBytes(top) >>> 32 : top, count);
    }
}
