package dev.wellspring.upload.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.wellspring.core.spec.CurrentBudget;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ZipFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** What the xlsx library does not read of a workbook's XML. Call it only after {@link ZipLimits#check}. */
final class WorkbookXml {
    private static final Pattern DATE_TYPE = Pattern.compile("(<(?:\\w+:)?c\\s[^<>]*?\\bt=[\"'])d(?=[\"'])");
    private static final int BLOCK = 1 << 16;

    private WorkbookXml() {}

    /** Programs that cannot calculate set this flag, and store 0 or nothing as the result of a formula. */
    static boolean awaitsCalculation(Content content) throws IOException {
        return hasFlag(content, "fullCalcOnLoad");
    }

    /**
     * The workbook's file, in a form that the library reads. It refuses cells of type d, which hold a date in ISO 8601
     * (ECMA-376, part 1, 18.18.11), so where there are any, this is a copy in which they are text.
     */
    static Path readable(Content content) throws IOException {
        try (ZipFile zip = ZipFiles.open(content)) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            boolean hasDates = false;
            for (ZipArchiveEntry part : parts) {
                hasDates = hasDates || (isSheet(part) && copy(zip, part, OutputStream.nullOutputStream()));
            }
            if (!hasDates) {
                return content.file();
            }
            Path copy = content.temporaryFile();
            try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(copy)) {
                out.setLevel(1);
                for (ZipArchiveEntry part : parts) {
                    out.putArchiveEntry(new ZipArchiveEntry(part.getName()));
                    copy(zip, part, out);
                    out.closeArchiveEntry();
                }
            }
            return copy;
        }
    }

    /** The library fails if it is asked for the formats of cells in a workbook that has none. */
    static boolean hasStyles(Content content) throws IOException {
        try (ZipFile zip = ZipFiles.open(content)) {
            return zip.getEntry("xl/styles.xml") != null;
        }
    }

    private static boolean hasFlag(Content content, String attribute) throws IOException {
        try (ZipFile zip = ZipFiles.open(content)) {
            ZipArchiveEntry part = zip.getEntry("xl/workbook.xml");
            return part != null
                    && Pattern.compile("\\s" + attribute + "=[\"'](?:1|true)")
                            .matcher(new String(zip.getInputStream(part).readAllBytes(), ISO_8859_1))
                            .find();
        }
    }

    private static boolean isSheet(ZipArchiveEntry part) {
        return part.getName().contains("worksheets/") && part.getName().endsWith(".xml");
    }

    /** Says whether it changed the type of any cell. */
    private static boolean copy(ZipFile zip, ZipArchiveEntry part, OutputStream out) throws IOException {
        try (InputStream in = zip.getInputStream(part)) {
            if (!isSheet(part)) {
                in.transferTo(out);
                return false;
            }
            boolean changed = false;
            String lastTag = "";
            for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
                CurrentBudget.step();
                String text = lastTag + new String(block, ISO_8859_1);
                // The last tag may go on in the next block.
                int end = Math.max(0, text.lastIndexOf('<'));
                lastTag = text.substring(end);
                String whole = text.substring(0, end);
                String retyped = whole.contains("=\"d\"") || whole.contains("='d'")
                        ? DATE_TYPE.matcher(whole).replaceAll("$1str")
                        : whole;
                changed = changed || retyped.length() > whole.length();
                out.write(retyped.getBytes(ISO_8859_1));
            }
            out.write(lastTag.getBytes(ISO_8859_1));
            return changed;
        }
    }
}
