package dev.wellspring.upload.body;

import dev.wellspring.core.input.TooLargeException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** What a zip archive and an xlsx workbook, which is one, have in common. */
public final class ZipFiles {
    private static final int MAX_ENTRIES = 10_000;

    /** The table of contents is held in memory. */
    private static final int MAX_TABLE = 4 << 20;

    private static final int BYTES_PER_ENTRY = 1024;

    private ZipFiles() {}

    public static boolean isZip(Content content) {
        return content.hasAt(0, "PK\3\4") || content.hasAt(0, "PK\5\6");
    }

    public static boolean isWorkbook(Content content) throws IOException {
        if (!isZip(content)) {
            return false;
        }
        content.file();
        try (ZipFile zip = readTable(content)) {
            return zip.getEntry("xl/workbook.xml") != null || zip.getEntry("xl/worksheets/sheet1.xml") != null;
        } catch (IOException | IllegalArgumentException damaged) {
            return false;
        }
    }

    /** It is closed with the content. */
    public static ZipFile open(Content content) throws IOException {
        ZipFile zip = content.hold(readTable(content));
        content.budget()
                .reserve((long) BYTES_PER_ENTRY
                        * Collections.list(zip.getEntries()).size());
        return zip;
    }

    private static ZipFile readTable(Content content) throws IOException {
        LimitedChannel file =
                content.hold(new LimitedChannel(Files.newByteChannel(content.file()), MAX_TABLE, ZipFiles::tooMany));
        ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(file)
                // Windows writes names in a code page of its own, which is not always valid UTF-8.
                .setCharset(Charset.forName("IBM437"))
                .setIgnoreLocalFileHeader(true)
                .get();
        if (Collections.list(zip.getEntries()).size() > MAX_ENTRIES) {
            throw tooMany();
        }
        file.liftLimit();
        return zip;
    }

    private static TooLargeException tooMany() {
        return new TooLargeException(
                "The zip file has more than the limit of " + MAX_ENTRIES + " entries. Send the one file.");
    }
}
