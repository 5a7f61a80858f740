package dev.wellspring.upload.binary;

import dev.wellspring.data.Dataset;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.upload.body.Content;
import dev.wellspring.upload.body.ReadOptions;
import dev.wellspring.upload.body.UploadFormat;
import java.util.Map;
import java.util.Optional;

/** Files that hold numbers in a way that is not read. Testing their bytes would judge the container, so they are refused. */
public final class ForeignFile implements UploadFormat {
    private static final Map<String, String> BY_MAGIC = Map.ofEntries(
            Map.entry("\320\317\21\340", "an xls or encrypted workbook"),
            Map.entry("(\265/\375", "a zstd archive"),
            Map.entry("7z\274\257'\34", "a 7z archive"),
            Map.entry("Rar!\32\7", "a rar archive"),
            Map.entry("\4\"M\30", "an lz4 archive"),
            Map.entry("LZIP\1", "an lzip archive"),
            Map.entry("]\0\0\200\0", "an lzma archive"),
            Map.entry("\211HDF\r\n", "an HDF5 file"),
            Map.entry("PAR1\25", "a Parquet file"),
            Map.entry("ARROW1", "an Arrow file"),
            Map.entry("MATLAB 5.0 MAT", "a MAT file"),
            Map.entry("MATLAB 7.3 MAT", "a MAT file"),
            Map.entry("X\n\0\0\0", "an RDS file"),
            Map.entry("RDX2\n", "an RData file"),
            Map.entry("RDX3\n", "an RData file"),
            Map.entry("\200\4\225", "a Python pickle"),
            Map.entry("\200\5\225", "a Python pickle"),
            Map.entry("SQLite format 3", "a SQLite database"),
            Map.entry("%PDF-", "a PDF file"),
            Map.entry("\211PNG", "a PNG picture"),
            Map.entry("\377\330\377\340", "a JPEG picture"));

    @Override
    public boolean recognises(Content content) {
        return kind(content).isPresent();
    }

    @Override
    public Dataset read(Content content, ReadOptions options) {
        throw new UnsettledInputException(
                "body",
                "is " + kind(content).orElseThrow()
                        + ", which is not read. Send its numbers as CSV, xlsx or npy, or test the file's own bytes.",
                RawBytes.OFFER);
    }

    private static Optional<String> kind(Content content) {
        return BY_MAGIC.entrySet().stream()
                .filter(entry -> content.hasAt(0, entry.getKey()))
                .map(Map.Entry::getValue)
                .findAny();
    }
}
