package dev.wellspring.service.quality;

import dev.wellspring.generator.Output;
import dev.wellspring.generator.Source;
import dev.wellspring.quality.BitStream;
import dev.wellspring.quality.battery.nist.Bits;
import dev.wellspring.quality.battery.nist.NistSts;
import dev.wellspring.quality.upload.Upload;
import dev.wellspring.quality.upload.body.Dataset;
import dev.wellspring.service.Addresses;
import dev.wellspring.spec.Arguments;
import dev.wellspring.spec.BadInputException;
import dev.wellspring.spec.Effort;
import dev.wellspring.spec.Parameter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives NIST's suite its bits: the byte stream high bit first, or from a narrower output, only the bits that it has. */
final class NistBattery implements Battery {
    private static final Parameter COUNT = Parameter.integer(
                    "count", "How many bits.", NistSts.LEAST_BITS, NistSts.MOST_BITS)
            .orElse("1000000");

    /** Bits this near to a rounding step are left out, since they are not even. */
    private static final int ROUNDING_MARGIN = 10;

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
    public List<Parameter> addressOptions() {
        return List.of(COUNT);
    }

    @Override
    public List<Parameter> uploadOptions() {
        return List.of(COUNT);
    }

    @Override
    public Run prepare(Subject subject, Arguments arguments, Effort effort) {
        Addresses.refuseAntithetic(subject.address());
        int count = arguments.integer("count");
        Output output = subject.address().algorithm().output();
        int each = Math.min(output.bits(), Byte.SIZE * output.bytes());
        int outputs = (count + each - 1) / each;
        Source source = subject.open(outputs);
        Bits bits = new Bits(count, effort);
        for (int i = 0; i < outputs; i++) {
            if (output.isWord(64)) {
                long bytes = Long.reverseBytes(source.nextOutput());
                bits.add(bytes >>> 32, 32);
                bits.add(bytes & 0xFFFF_FFFFL, 32);
            } else {
                add(bits, source.nextUniform(), each);
            }
        }
        return run(bits, subject.input(), List.of(), effort);
    }

    @Override
    public Run prepare(Upload upload, Arguments arguments, Effort effort) throws IOException {
        Bits bits = new Bits(arguments.integer("count"), effort);
        Optional<Upload.Bits> stream = upload.bits();
        Map<String, Object> input = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        long available;
        if (stream.isPresent()) {
            input.putAll(stream.get().input());
            available = read(stream.get().stream(), bits);
        } else {
            Dataset dataset = Battery.numbers(upload, arguments);
            double step = dataset.values().roundingStep();
            int each = step == 0 ? 32 : Math.max(1, -Math.getExponent(step) - ROUNDING_MARGIN);
            dataset.values()
                    .forEachBlock(
                            (block, count) -> Arrays.stream(block, 0, count).forEach(u -> add(bits, u, each)));
            input.putAll(dataset.input());
            input.put("bitsPerValue", each);
            warnings.addAll(dataset.warnings());
            available = each * dataset.values().size();
        }
        int least = arguments.has("count") ? arguments.integer("count") : NistSts.LEAST_BITS;
        if (available < least) {
            throw new BadInputException(
                    "body",
                    "has " + available + " bits, but count or the suite needs " + least
                            + ", and data are never reused.");
        }
        if (available > bits.length()) {
            warnings.add("Only the first " + bits.length() + " of the " + available
                    + " bits were tested. Set count to test more.");
        }
        return run(bits, input, warnings, effort);
    }

    private static long read(BitStream source, Bits bits) {
        byte[] bytes = new byte[1 << 16];
        for (int read = bytes.length; read == bytes.length; ) {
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

    private static Run run(Bits bits, Map<String, Object> input, List<String> warnings, Effort effort) {
        return new Run(report -> NistSts.run(bits, effort, report), bits::length, input, warnings);
    }
}
