package dev.wellspring.quality.upload.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.wellspring.core.input.TooLargeException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** What a zip archive and an xlsx workbook, which is one, have in common. */
public final class ZipFiles {
    private static final int MAX_ENTRIES = 10_000;

    /** The table of contents is held in memory, and ends the file. */
    private static final int MAX_TABLE = 4 << 20;

    /** The record that ends a zip file: 22 bytes, then a comment. APPNOTE.TXT, 4.3.16. */
    private static final int LONGEST_END = 22 + 0xFFFF;

    private ZipFiles() {}

    public static boolean isZip(Content content) {
        return content.hasAt(0, "PK\3\4") || content.hasAt(0, "PK\5\6");
    }

    public static boolean isWorkbook(Content content) throws IOException {
        if (!isZip(content)) {
            return false;
        }
        Path file = content.file();
        try (ZipFile zip = open(file)) {
            return zip.getEntry("xl/workbook.xml") != null || zip.getEntry("xl/worksheets/sheet1.xml") != null;
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            return false;
        }
    }

    public static ZipFile open(Content content) throws IOException {
        return open(content.file());
    }

    private static ZipFile open(Path file) throws IOException {
        requireSmallTable(file);
        // Windows writes names in a code page of its own, which is not always valid UTF-8.
        ZipFile zip = new ZipFile(file.toFile(), Charset.forName("IBM437"));
        if (zip.size() > MAX_ENTRIES) {
            zip.close();
            throw tooMany();
        }
        return zip;
    }

    private static void requireSmallTable(Path file) throws IOException {
        byte[] end;
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - LONGEST_END));
            end = in.readAllBytes();
        }
        int record = new String(end, ISO_8859_1).lastIndexOf("PK\5\6", end.length - 22);
        long table = record < 0
                ? 0
                : Integer.toUnsignedLong(
                        ByteBuffer.wrap(end).order(ByteOrder.LITTLE_ENDIAN).getInt(record + 12));
        if (Math.min(table, Files.size(file)) > MAX_TABLE) {
            throw tooMany();
        }
    }

    private static TooLargeException tooMany() {
        return new TooLargeException(
                "The zip file has more than the limit of " + MAX_ENTRIES + " entries. Send the one file.");
    }
}
