package dev.wellspring.upload.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.wellspring.core.spec.Budget;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** The bytes of an upload, or of a file inside one. Its start can be looked at freely, and the whole read once. */
public final class Content implements Closeable {
    private final InputStream source;
    private final byte[] head;
    private final Decoding decoding;
    private final String start;
    private final Budget budget;
    private final List<Closeable> held = new ArrayList<>();
    private @Nullable Path file;

    /** All that has been read from the source so far. */
    private byte[] known;

    public Content(InputStream source, @Nullable Charset charset, Budget budget) throws IOException {
        this.source = source;
        this.budget = budget;
        head = source.readNBytes(Decoding.HEAD);
        known = head;
        decoding = Decoding.of(head, charset);
        start = decoding.decode(head);
    }

    public Budget budget() {
        return budget;
    }

    /** The first bytes. */
    public byte[] head() {
        return head;
    }

    /** The first bytes, up to a length that may be greater than the head's. Ask before the whole is read. */
    public byte[] prefix(int length) throws IOException {
        if (file != null) {
            return bytes().readNBytes(length);
        }
        if (known.length < length && !isShort()) {
            byte[] more = source.readNBytes(length - known.length);
            budget.reserve(more.length);
            known = Arrays.copyOf(known, known.length + more.length);
            System.arraycopy(more, 0, known, known.length - more.length, more.length);
        }
        return known.length > length ? Arrays.copyOf(known, length) : known;
    }

    /** The length of the byte-order mark. */
    public int markLength() {
        return decoding.markLength();
    }

    /** Lets it be read any number of times. */
    public void keep() throws IOException {
        if (!isShort()) {
            file();
        }
    }

    /** The first bytes as text. */
    public String start() {
        return start;
    }

    /** Whether the first bytes are all that there is. */
    public boolean isShort() {
        return head.length < Decoding.HEAD;
    }

    /** The first lines that are not blank, without one that the end of the start cuts through. */
    public List<String> firstLines(int most) {
        List<String> lines = start.lines()
                .map(Decoding::trim)
                .filter(line -> !line.isEmpty())
                .limit(most + 1L)
                .toList();
        return lines.size() > most || (!isShort() && lines.size() > 1) ? lines.subList(0, lines.size() - 1) : lines;
    }

    public boolean isText() {
        return !Decoding.isBinary(start);
    }

    public Charset charset() {
        return decoding.charset();
    }

    /** Each character of {@code magic} stands for one byte. */
    public boolean hasAt(int position, String magic) {
        return head.length >= position + magic.length()
                && new String(head, position, magic.length(), ISO_8859_1).equals(magic);
    }

    public InputStream bytes() throws IOException {
        return file == null
                ? isShort()
                        ? new ByteArrayInputStream(head)
                        : new SequenceInputStream(new ByteArrayInputStream(known), source)
                : hold(new BufferedInputStream(Files.newInputStream(file)));
    }

    public Reader text() throws IOException {
        InputStream bytes = bytes();
        bytes.skipNBytes(decoding.markLength());
        return new InputStreamReader(bytes, decoding.charset());
    }

    /** Copies it to a temporary file, for random access. From then on it can be read any number of times. */
    public Path file() throws IOException {
        if (file == null) {
            Path copy = temporaryFile();
            try (OutputStream out = Files.newOutputStream(copy)) {
                bytes().transferTo(out);
            }
            file = copy;
        }
        return file;
    }

    /** An empty file that is deleted with this content. */
    public Path temporaryFile() throws IOException {
        Path empty = Files.createTempFile("wellspring", ".upload");
        hold(() -> Files.deleteIfExists(empty));
        return empty;
    }

    /** Closes the resource with this content. */
    public <T extends Closeable> T hold(T resource) {
        held.add(0, resource);
        return resource;
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(held.toArray(Closeable[]::new));
    }
}
