package dev.wellspring.quality.upload.archive;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.quality.upload.body.Content;
import dev.wellspring.quality.upload.body.ReadOptions;
import dev.wellspring.quality.upload.body.ZipFiles;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.ChecksumInputStream;

/** A zip or npz file. Its table of contents is at its end, so it goes through a temporary file. */
final class Zip implements Archive {
    @Override
    public String id() {
        return "zip";
    }

    @Override
    public boolean recognises(Content content) throws IOException {
        return ZipFiles.isZip(content) && !ZipFiles.isWorkbook(content);
    }

    @Override
    public InputStream open(Content content, ReadOptions options, Consumer<String> chosen) throws IOException {
        ZipFile zip = content.hold(ZipFiles.open(content));
        if (zip.getEntry("META-INF/manifest.xml") != null || zip.getEntry("[Content_Types].xml") != null) {
            throw new BadInputException(
                    "body", "is an office document, but not an xlsx workbook. Save it as xlsx or CSV.");
        }
        String name = Members.choose(
                zip.stream().map(ZipEntry::getName).filter(Members::isData).toList(), options.file());
        chosen.accept(name);
        ZipEntry entry = zip.getEntry(name);
        // The JDK's reader does not compare checksums.
        return ChecksumInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setChecksum(new CRC32())
                .setExpectedChecksumValue(entry.getCrc())
                .setCountThreshold(-1)
                .get();
    }
}
