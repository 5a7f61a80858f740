package dev.wellspring.upload.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.input.TooLargeException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ZipFiles;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** Unpacks an xlsx file once and keeps nothing, to hold it to its limits before a parser sees it. */
final class ZipLimits {
    /** The parser holds a whole row, with a place for every column up to its last. Excel's last is XFD. */
    private static final Pattern FAR_COLUMN = Pattern.compile(" r=[\"']\\$?[A-Za-z]{4,}\\$?\\d*[\"']");

    private static final int LONGEST_ROW = 1 << 22;

    /** Far above Excel's 32,767 characters in a cell. The XML parser holds such a run in memory. */
    private static final int LONGEST_TEXT = 1 << 20;

    /** Parts other than sheets, such as the shared strings, are held in memory at about this many times their size. */
    private static final int EXPANSION = 4;

    private ZipLimits() {}

    static void check(Content content, long limit) {
        Budget budget = content.budget();
        try (ZipFile zip = ZipFiles.open(content)) {
            long left = limit;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                // An xlsx file has no other methods, and some of the others choose how much memory they take.
                if (entry.getMethod() != ZipMethod.STORED.getCode()
                        && entry.getMethod() != ZipMethod.DEFLATED.getCode()) {
                    throw damaged();
                }
                try (InputStream part = zip.getInputStream(entry)) {
                    long size = measure(part, left, limit, entry.getName(), budget);
                    left -= size;
                    budget.reserve(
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

    private static long measure(InputStream part, long left, long limit, String name, Budget budget)
            throws IOException {
        byte[] buffer = new byte[1 << 16];
        boolean xml = name.endsWith(".xml");
        long size = 0;
        int run = 0;
        int row = 0;
        String tail = "";
        for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
            budget.check();
            size += read;
            for (int i = 0; i < read && xml; i++) {
                run = buffer[i] == '<' && run <= LONGEST_TEXT ? 0 : run + 1;
            }
            if (xml && name.contains("worksheets/")) {
                String text = tail + new String(buffer, 0, read, ISO_8859_1);
                tail = text.substring(Math.max(0, text.length() - 32));
                row = text.contains("row>") || text.contains("row ") ? 0 : row + read;
                if (FAR_COLUMN.matcher(text).find()) {
                    throw damaged();
                }
            }
            if (size > left || run > LONGEST_TEXT || row > LONGEST_ROW) {
                throw new TooLargeException(
                        "The xlsx file unpacks to more than the limit of " + limit
                                + " bytes (maxUnpackedBytes in /v1/limits), or has a cell of more than 1 MiB or a row of more than 4. Send it as CSV.");
            }
        }
        return size;
    }
}
