package dev.wellspring.upload;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.BitStream;
import dev.wellspring.data.Dataset;
import dev.wellspring.data.Offer;
import dev.wellspring.data.Reading;
import dev.wellspring.data.SelectOptions;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.archive.Unpacked;
import dev.wellspring.upload.binary.BitFormat;
import dev.wellspring.upload.binary.RawBytes;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import dev.wellspring.upload.table.ColumnNames;
import dev.wellspring.upload.table.ColumnPair;
import dev.wellspring.upload.table.ColumnProfile;
import dev.wellspring.upload.table.CountColumns;
import dev.wellspring.upload.table.MatrixTable;
import dev.wellspring.upload.table.TableFormat;
import dev.wellspring.upload.table.TableReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

    private static final Pattern COUNT_HEADINGS =
            Pattern.compile("(?i)^(?![\\[{]).{0,200}\\bobserved\\W{1,40}expected\\b");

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
                        "is empty. Send numbers as JSON, text, CSV or xlsx, as curl --data-binary @numbers.csv does. If it came from a pipe, the program wrote nothing.");
            }
        } catch (IOException | RuntimeException e) {
            body.close();
            throw e;
        }
    }

    public ReadOptions options() {
        return options;
    }

    /** The file's first bytes, for a reader that looks before it chooses. */
    public Content content() {
        return unpacked.content();
    }

    /** Its values for a test, which takes a stream of bits as one uniform for each word. */
    public Dataset numbers() throws IOException {
        return numbers(UploadFormats.of(content(), options), options);
    }

    /** Its values as measurements. Words in hexadecimal are then integers. */
    public Dataset measurements() throws IOException {
        return numbers(UploadFormats.forTable(content(), options), options);
    }

    /** The upload as a table. Pass what is read from it to {@link #account}. */
    public TableReader table() throws IOException {
        return table(UploadFormats.forTable(content(), options), options);
    }

    /** The upload as lines of text, whatever else they may look like. */
    public TableReader textTable() throws IOException {
        return table(UploadFormats.text(), options);
    }

    /** Whether its first line heads a column observed and another expected, which says that it holds counts. */
    public boolean headsCounts() {
        return content().isText() && content().firstLines(1).stream().anyMatch(COUNT_HEADINGS.asPredicate());
    }

    /** Observed counts. They are whole, so a comma parts them, and is no decimal mark. {@code against} names the expected ones. */
    public Dataset counts(@Nullable String against) throws IOException {
        ReadOptions whole = options.decimal() == null
                        && against == null
                        && !content().start().contains(";")
                ? options.with(options.cells().withDecimal('.'), options.select())
                : options;
        return account(
                new CountColumns(table(UploadFormats.forTable(content(), whole), whole), body.budget()).read(against));
    }

    /** Reads two columns, for which the body is kept and read again. Without names they are x and y, or the only two. */
    public List<Dataset> columns(@Nullable String first, @Nullable String second) throws IOException {
        content().keep();
        ColumnNames names = table().names();
        ColumnPair pair = ColumnPair.of(names, first, second);
        List<Dataset> both = new ArrayList<>();
        for (ColumnProfile column : List.of(pair.first(), pair.second())) {
            both.add(account(table(UploadFormats.forTable(content(), options), options)
                    .with(options.select().withColumn(names.reference(column)))
                    .numbers()));
        }
        both.get(0).note(Reading.AGAINST, pair.second().name());
        both.get(0)
                .note(
                        Reading.DESCRIPTION,
                        both.stream()
                                .map(each ->
                                        each.reading().get(Reading.DESCRIPTION).orElse(""))
                                .collect(Collectors.joining(" and ")));
        return both;
    }

    /** Its bits, where it stands for bits; empty where it holds numbers. */
    public Optional<Bits> bits() throws IOException {
        if (options.select().derivesValues()
                || !(UploadFormats.forBits(content(), options) instanceof BitFormat form)) {
            return Optional.empty();
        }
        Reading reading = Reading.of(form.id()).and(packing());
        return Optional.of(new Bits(form.bits(content(), options), form.id(), reading, unusedOptions(reading)));
    }

    /** The format that it is in, where a table is wanted. */
    public UploadFormat format() throws IOException {
        return UploadFormats.forTable(content(), options);
    }

    /** Adds the archives round the file to a dataset's account, and warns of options that had no use. */
    public Dataset account(Dataset dataset) {
        dataset.note(packing());
        dataset.warnings().addAll(unusedOptions(dataset.reading()));
        return dataset;
    }

    public Reading packing() {
        return Reading.NONE
                .with(Reading.COMPRESSION, unpacked.layers().isEmpty() ? null : String.join(", ", unpacked.layers()))
                .with(Reading.FILE, unpacked.file());
    }

    /** Lifts the limit on the body's size, for a reader that has settled on a form which keeps nothing. */
    public void readWithoutEnd() {
        liftLimit.run();
    }

    @Override
    public void close() throws IOException {
        body.close();
    }

    private Dataset numbers(UploadFormat form, ReadOptions how) throws IOException {
        if (form instanceof TableFormat) {
            return account(form.read(content(), how));
        }
        // An array is read whole, unless one column of it is all that is needed.
        Dataset array = array(form, how.select().namesOtherColumns() ? how.withColumn(null) : how);
        if (array.columns() == 1
                && !how.select().derivesValues()
                && !array.values().hasNaN()) {
            String column =
                    how.column() == null || array.reading().get(Reading.COLUMN).isEmpty()
                            ? ""
                            : " of column " + BadInputException.quote(how.column());
            array.note(
                    Reading.DESCRIPTION,
                    array.reading()
                            .get(Reading.DESCRIPTION)
                            .orElse("the " + array.values().size() + " values" + column));
            return account(array);
        }
        SelectOptions select = array.columns() == 1 && !how.select().namesOtherColumns()
                ? how.select().withColumn(null)
                : how.select();
        Dataset chosen = new TableReader(new MatrixTable(array), select, body.budget()).numbers();
        chosen.setWidth(how.select().derivesValues() ? 0 : array.width());
        return account(chosen);
    }

    private TableReader table(UploadFormat form, ReadOptions how) throws IOException {
        return new TableReader(
                form instanceof TableFormat table
                        ? table.open(content(), how)
                        : new MatrixTable(array(form, how.withColumn(null))),
                how.select(),
                body.budget());
    }

    private Dataset array(UploadFormat form, ReadOptions how) throws IOException {
        if (form instanceof RawBytes && how.encoding() == null) {
            throw new UnsettledInputException(
                    "encoding",
                    "is required, since the body is not text. There are also bits, u16, u32, u64, f32 and f64.",
                    Offer.of("encoding", "bytes", "Take a uniform from every four bytes."),
                    Offer.of("encoding", "u8", "Take each byte as a value."));
        }
        return form.read(content(), how);
    }

    private List<String> unusedOptions(Reading reading) {
        List<String> warnings = new ArrayList<>();
        noteUnused(Reading.COLUMN, options.column(), reading, warnings);
        noteUnused(Reading.SHEET, options.sheet(), reading, warnings);
        noteUnused(Reading.FILE, options.file(), reading, warnings);
        noteUnused(Reading.FRAME, options.frame(), reading, warnings);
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
