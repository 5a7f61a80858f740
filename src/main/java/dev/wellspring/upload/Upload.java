package dev.wellspring.upload;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.BitStream;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Reading;
import dev.wellspring.upload.archive.Unpacked;
import dev.wellspring.upload.binary.BitFormat;
import dev.wellspring.upload.binary.RawBytes;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.Labels;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An uploaded body. It is unpacked, recognised by its first bytes and never by its content type, and then parsed. */
public final class Upload implements Closeable {
    /** The body after HTTP's Content-Encoding has been undone. {@code transport} names that encoding, for the report. */
    public record Body(InputStream bytes, List<String> transport, Runnable liftLimit) {
        public Body(InputStream bytes, List<String> transport) {
            this(bytes, transport, () -> {});
        }
    }

    /** An upload's bits, with an account of how they are read. */
    public record Bits(BitStream stream, String format, Reading reading, List<String> warnings) {}

    private final Runnable liftLimit;
    private final Content body;
    private final Unpacked unpacked;
    private final ReadOptions options;

    public Upload(Body in, ReadOptions options, Budget budget) throws IOException {
        this.options = options;
        liftLimit = in.liftLimit();
        body = new Content(in.bytes(), options.charset(), budget);
        try {
            unpacked = Unpacked.of(body, in.transport(), options);
            if (unpacked.content().head().length == 0) {
                throw new BadInputException(
                        "body",
                        "is empty. Send numbers as JSON, text, CSV or xlsx, as curl --data-binary @numbers.csv does.");
            }
        } catch (IOException | RuntimeException e) {
            body.close();
            throw e;
        }
    }

    public Dataset numbers() throws IOException {
        return numbers(options);
    }

    /** Observed counts. They are whole, so a comma parts them, and is no decimal mark. */
    public Dataset counts() throws IOException {
        Dataset table = numbers(options.decimal() == null ? options.withDecimal('.') : options);
        return options.column() == null && !table.areCounts() ? Labels.counts(table, body.budget()) : table;
    }

    /** Reads two columns, for which the body is kept and read twice. */
    public List<Dataset> columns(@Nullable String first, String second) throws IOException {
        unpacked.content().file();
        Dataset one = numbers(options.withColumn(first));
        Dataset other;
        try {
            other = numbers(options.withColumn(second));
        } catch (BadInputException e) {
            throw e.parameter().equals("column")
                    ? new BadInputException("against", e.fault().replace("column=", "against="))
                    : e;
        }
        Optional<String> against = other.reading().get(Reading.COLUMN);
        if (against.isEmpty() || against.equals(one.reading().get(Reading.COLUMN))) {
            throw new BadInputException(
                    "against", "must name a second column of the body. Send a table, or JSON with two arrays.");
        }
        one.note(Reading.AGAINST, against.get());
        return List.of(one, other);
    }

    /** Its bits, where it stands for bits; empty where it holds numbers. */
    public Optional<Bits> bits() throws IOException {
        if (!(UploadFormats.forBits(unpacked.content(), options) instanceof BitFormat form)) {
            return Optional.empty();
        }
        Reading reading = Reading.of(form.id()).and(packing());
        return Optional.of(
                new Bits(form.bits(unpacked.content(), options), form.id(), reading, unusedOptions(options, reading)));
    }

    /** Lifts the limit on the body's size, for a reader that has settled on a form which keeps nothing. */
    public void readWithoutEnd() {
        liftLimit.run();
    }

    @Override
    public void close() throws IOException {
        body.close();
    }

    private Dataset numbers(ReadOptions how) throws IOException {
        UploadFormat form = UploadFormats.of(unpacked.content(), how);
        if (form instanceof RawBytes && how.encoding() == null) {
            throw new BadInputException(
                    "encoding",
                    "is required, since the body is not text. Set encoding=bytes for a uniform from every four bytes,"
                            + " or encoding=u8 for each byte as a value. There are also bits, u16, u32, u64, f32 and f64.");
        }
        Dataset read = form.read(unpacked.content(), how);
        Dataset dataset = how.column() == null ? Labels.withoutCounter(read, body.budget()) : read;
        dataset.note(packing());
        dataset.warnings().addAll(unusedOptions(how, dataset.reading()));
        return dataset;
    }

    private Reading packing() {
        return Reading.NONE
                .with(Reading.COMPRESSION, unpacked.layers().isEmpty() ? null : String.join(", ", unpacked.layers()))
                .with(Reading.FILE, unpacked.file());
    }

    private static List<String> unusedOptions(ReadOptions how, Reading reading) {
        List<String> warnings = new ArrayList<>();
        noteUnused(Reading.COLUMN, how.column(), reading, warnings);
        noteUnused(Reading.SHEET, how.sheet(), reading, warnings);
        noteUnused(Reading.FILE, how.file(), reading, warnings);
        return warnings;
    }

    private static void noteUnused(
            Reading.Key<String> option, @Nullable String given, Reading reading, List<String> warnings) {
        if (given != null && reading.get(option).isEmpty()) {
            warnings.add("The option " + option.name() + " was not used, since the body has no " + option.name()
                    + "s to pick from.");
        }
    }
}
