package dev.wellspring.quality.upload.table;

import dev.wellspring.spec.BadInputException;
import dev.wellspring.spec.Effort;
import dev.wellspring.spec.TooLargeException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Unpacks an xlsx file once and keeps nothing, to hold it to its limits before a parser sees it. */
final class ZipLimits {
    private static final int MAX_PARTS = 10_000;

    /** Far above Excel's 32,767 characters in a cell. The XML parser holds such a run in memory. */
    private static final int LONGEST_TEXT = 1 << 20;

    /** Parts other than sheets, such as the shared strings, are held in memory at about this many times their size. */
    private static final int EXPANSION = 4;

    private ZipLimits() {}

    static void check(Path file, long limit, Effort effort) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.size() > MAX_PARTS) {
                throw damaged();
            }
            long left = limit;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    long size = measure(part, left, limit, entry.getName().endsWith(".xml"), effort);
                    left -= size;
                    effort.reserve(
                            entry.getName().contains("worksheets/")
                                            || !entry.getName().endsWith(".xml")
                                    ? 0
                                    : EXPANSION * size);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    static BadInputException damaged() {
        return new BadInputException(
                "body", "is a zip file, but not an xlsx workbook that can be read. Save it again as xlsx or CSV.");
    }

    private static long measure(InputStream part, long left, long limit, boolean xml, Effort effort)
            throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        int run = 0;
        for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
            effort.check();
            size += read;
            for (int i = 0; i < read && xml; i++) {
                run = buffer[i] == '<' && run <= LONGEST_TEXT ? 0 : run + 1;
            }
            if (size > left || run > LONGEST_TEXT) {
                throw new TooLargeException("The xlsx file unpacks to more than the limit of " + limit
                        + " bytes (maxUnpackedBytes in /v1/limits), or has a cell of more than 1 MiB. Send it as CSV.");
            }
        }
        return size;
    }
}
