package dev.wellspring.upload.archive;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.ZipFiles;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.io.input.ChecksumInputStream;
import org.tukaani.xz.LZMAInputStream;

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
        ZipFile zip = ZipFiles.open(content);
        if (zip.getEntry("META-INF/manifest.xml") != null || zip.getEntry("[Content_Types].xml") != null) {
            throw new BadInputException(
                    "body", "is an office document, but not an xlsx workbook. Save it as xlsx or CSV.");
        }
        // A name that was added again stands for its last copy.
        Map<String, ZipArchiveEntry> files = new LinkedHashMap<>();
        Collections.list(zip.getEntries()).stream()
                .filter(file -> Members.isData(file.getName()))
                .forEach(file -> files.put(file.getName(), file));
        String name = Members.choose(List.copyOf(files.keySet()), options.file());
        chosen.accept(name);
        ZipArchiveEntry entry = Objects.requireNonNull(files.get(name));
        // The library does not compare checksums.
        return ChecksumInputStream.builder()
                .setInputStream(decode(zip, entry, content.budget()))
                .setChecksum(new CRC32())
                .setExpectedChecksumValue(entry.getCrc())
                .setCountThreshold(-1)
                .get();
    }

    private static InputStream decode(ZipFile zip, ZipArchiveEntry entry, Budget budget) throws IOException {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new BadInputException("body", "is an encrypted zip file. Unpack it first.");
        }
        return switch (Objects.requireNonNullElse(ZipMethod.getMethodByCode(entry.getMethod()), ZipMethod.UNKNOWN)) {
            case STORED, DEFLATED, ENHANCED_DEFLATED -> zip.getInputStream(entry);
            case BZIP2 -> {
                budget.reserve(Compressor.BZIP2_MEMORY);
                yield zip.getInputStream(entry);
            }
            case LZMA -> lzma(new BufferedInputStream(zip.getRawInputStream(entry)), entry, budget);
            default ->
                throw new BadInputException(
                        "body",
                        "is a zip file packed by method " + entry.getMethod()
                                + ", which is not read. Pack it by deflate, bzip2 or LZMA.");
        };
    }

    /** The data begin with a version, the length of LZMA's properties, and those five bytes. APPNOTE.TXT, 5.8.8. */
    private static InputStream lzma(InputStream packed, ZipArchiveEntry entry, Budget budget) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(packed.readNBytes(9)).order(ByteOrder.LITTLE_ENDIAN);
        byte properties = header.get(4);
        // No match can reach further back than the file is long.
        int dictionary = (int) Math.min(
                Integer.toUnsignedLong(header.getInt(5)), Math.min(entry.getSize(), LZMAInputStream.DICT_SIZE_MAX));
        budget.reserve(1024L * LZMAInputStream.getMemoryUsage(dictionary, properties));
        LZMAInputStream decoder = new LZMAInputStream(packed, entry.getSize(), properties, dictionary);
        // The end may be marked as well as known by the size.
        decoder.enableRelaxedEndCondition();
        return decoder;
    }
}
