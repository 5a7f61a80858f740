package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.stats.battery.nist.NistSts;
import dev.wellspring.upload.Upload;
import dev.wellspring.upload.binary.BitFormat;
import dev.wellspring.upload.binary.HexText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Finds whether an upload is a stream of bits or a table, and hands it on. */
record UploadShapeFinder(Upload upload, AutoOptions options) {
    private static final int LEAST_LINES = 8;
    private static final int LONGEST_KEY = 128;
    private static final int LEAST_SAMPLES = 40;

    Subject find() throws IOException {
        if (!(upload.format() instanceof BitFormat) && options.shape() != Suite.Shape.BITS) {
            return withPacking(new TableShapes(upload.table(), options).find());
        }
        if (options.shape() != Suite.Shape.BITS
                && upload.content().isText()
                && upload.options().encoding() == null
                && (options.shape() != null && options.shape() != Suite.Shape.INTEGERS || hasKeyOnEachLine())) {
            return withPacking(new TableShapes(upload.textTable(), options).find());
        }
        Upload.Bits bits = upload.bits()
                .orElseThrow(
                        () -> new BadInputException(
                                "shape",
                                "is bits, but the body is a table. Leave shape out, or say how the bits are written in encoding."));
        return ofBits(
                bits,
                upload.format() instanceof BitFormat form && form.order(upload.content()) == ByteOrder.BIG_ENDIAN);
    }

    /** Hex or base64 in short lines of one length is a list of keys. MIME and PEM wrap their lines at 76 and 64. */
    private boolean hasKeyOnEachLine() throws IOException {
        List<String> lines = upload.content().firstLines(2000);
        int length = lines.get(0).length();
        // Hex keys are of uneven length where their bytes were printed without padding.
        boolean isHex = upload.format() instanceof HexText
                && lines.stream().map(String::length).distinct().count() > 2;
        return lines.size() >= LEAST_LINES
                && length <= LONGEST_KEY
                && lines.stream()
                        .allMatch(line ->
                                (line.length() == length || isHex && line.length() > length / 2) && !line.contains(" "))
                && (length > 16 || lines.stream().allMatch(line -> line.length() == length))
                && upload.format() instanceof BitFormat format
                && (format.id().equals("hex") && length != 60
                        || format.id().equals("base64") && length != 76 && length != 64);
    }

    private Subject ofBits(Upload.Bits bits, boolean highFirst) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] block = new byte[1 << 16];
        for (int read = block.length; read == block.length && all.size() < BitSuite.MOST_BYTES; ) {
            options.budget().check();
            options.budget().reserve(3L * block.length);
            read = bits.stream().read(block);
            all.write(block, 0, Math.min(block.length, read + 1));
        }
        long count = bits.stream().bits();
        List<String> warnings = new ArrayList<>(bits.warnings());
        boolean cut = all.size() >= BitSuite.MOST_BYTES && bits.stream().read(block) > 0;
        if (cut) {
            warnings.add("Only the first " + BitSuite.MOST_BYTES
                    + " bytes were tested. The batteries small-crush and crush take more.");
        }
        byte[] bytes = all.toByteArray();
        boolean single = bits.format().startsWith("bit");
        int whole = (int) (count / Byte.SIZE);
        boolean narrow = !single
                && whole >= LEAST_SAMPLES
                && IntStream.range(0, whole).allMatch(i -> bytes[i] >= 0)
                && IntStream.range(0, whole).anyMatch(i -> bytes[i] != 0);
        if (options.shape() != Suite.Shape.BITS
                && (narrow && options.bits() <= Byte.SIZE
                        || options.shape() != null
                        || options.law().distribution() != null
                        || count < NistSts.LEAST_BITS
                        || options.bits() > 0 && options.bits() < Byte.SIZE)) {
            Dataset samples = new Dataset(bits.format(), options.budget());
            LongStream.range(0, single ? count : whole)
                    .forEach(i -> samples.add(
                            single ? bytes[(int) (i / Byte.SIZE)] >> (7 - i % Byte.SIZE) & 1 : bytes[(int) i] & 0xFF));
            samples.setWidth(single ? 0 : Byte.SIZE);
            return new Subject(
                    new SequenceShapes(options).ofNumbers(samples),
                    bits.reading()
                            .with(
                                    Reading.DESCRIPTION,
                                    "the " + samples.values().size()
                                            + (single ? " bits" : " bytes, each as one value")),
                    warnings);
        }
        AutoOptions.requireRows(count, NistSts.LEAST_BITS, "bits");
        return new Subject(
                new BitSuite(bytes, count, highFirst, options.budget()),
                bits.reading().with(Reading.DESCRIPTION, "the " + (cut ? "first " : "") + count + " bits"),
                warnings);
    }

    private Subject withPacking(Subject subject) {
        return new Subject(subject.suite(), subject.reading().and(upload.packing()), subject.warnings());
    }
}
