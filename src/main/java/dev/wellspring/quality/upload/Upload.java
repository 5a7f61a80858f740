package dev.wellspring.quality.upload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.wellspring.quality.upload.binary.BinaryNumbers;
import dev.wellspring.quality.upload.binary.PackedBits;
import dev.wellspring.quality.upload.body.Dataset;
import dev.wellspring.quality.upload.body.Decoding;
import dev.wellspring.quality.upload.body.ReadOptions;
import dev.wellspring.quality.upload.json.JsonNumbers;
import dev.wellspring.quality.upload.table.DelimitedText;
import dev.wellspring.quality.upload.table.Workbook;
import dev.wellspring.spec.BadInputException;
import dev.wellspring.spec.Effort;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import org.jspecify.annotations.Nullable;

/** An uploaded body. What it is follows from its first bytes, never from its content type. */
public final class Upload {

    private final InputStream body;
    private final byte[] head;
    private final ReadOptions options;
    private final Effort effort;

    public Upload(InputStream in, ReadOptions options, Effort effort) throws IOException {
        this.options = options;
        this.effort = effort;
        head = in.readNBytes(Decoding.HEAD);
        body = new SequenceInputStream(new ByteArrayInputStream(head), in);
        if (head.length == 0) {
            throw new BadInputException(
                    "body",
                    "is empty. Send numbers as JSON, text, CSV or xlsx, as curl --data-binary @numbers.csv does.");
        }
    }

    public Dataset numbers() throws IOException {
        String encoding = options.encoding();
        if (encoding != null) {
            return encoding.equals("f64")
                    ? BinaryNumbers.doubles(body, options, effort)
                    : BinaryNumbers.words(bytes(), encoding, effort);
        }
        if (startsWith("PK\3\4")) {
            return Workbook.read(body, options, effort);
        }
        if (startsWith("\223NUMPY")) {
            return BinaryNumbers.npy(body, options, effort);
        }
        if (startsWith("\320\317\21\340") || startsWith("\37\213")) {
            throw new BadInputException(
                    "body", "is an xls, encrypted or gzip file. Save it as xlsx or CSV, or unpack it.");
        }
        Decoding decoding = Decoding.of(head, options.charset());
        String start = decoding.decode(head);
        if (Decoding.isBinary(start)) {
            throw new BadInputException("encoding", "is required, since the body is not text: bytes, bits or f64.");
        }
        body.skipNBytes(decoding.markLength());
        Reader text = new InputStreamReader(body, decoding.charset());
        Dataset dataset = JsonNumbers.isJson(start)
                ? JsonNumbers.read(text, options, effort)
                : DelimitedText.read(text, start, head.length < Decoding.HEAD, options, effort);
        dataset.input().put("charset", decoding.charset().name());
        return dataset;
    }

    /** How a battery of bit tests should read it: bytes, bits, or null where it holds numbers. */
    public @Nullable String bitEncoding() {
        if (options.encoding() != null) {
            return options.encoding().equals("f64") ? null : options.encoding();
        }
        if (startsWith("PK\3\4") || startsWith("\223NUMPY")) {
            return null;
        }
        return isBitText()
                ? "bits"
                : Decoding.isBinary(Decoding.of(head, options.charset()).decode(head)) ? "bytes" : null;
    }

    /** The body's bits, packed high bit first. */
    public PackedBits bytes() throws IOException {
        if ("bytes".equals(options.encoding()) || !isBitText()) {
            return new PackedBits(body);
        }
        Decoding decoding = Decoding.of(head, options.charset());
        body.skipNBytes(decoding.markLength());
        return new PackedBits(new BufferedReader(new InputStreamReader(body, decoding.charset())));
    }

    /** Judged by its start, so that a stray character later on is reported and not taken for binary. */
    private boolean isBitText() {
        String start = Decoding.of(head, options.charset()).decode(head);
        return start.chars().limit(64).allMatch(c -> c == '0' || c == '1' || PackedBits.isSeparator(c));
    }

    private boolean startsWith(String magic) {
        return new String(head, 0, Math.min(head.length, magic.length()), ISO_8859_1).equals(magic);
    }
}
