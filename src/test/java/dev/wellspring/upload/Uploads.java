package dev.wellspring.upload;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wellspring.core.address.Query;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Dataset;
import dev.wellspring.upload.body.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Reads uploads without HTTP. */
final class Uploads {
    private Uploads() {}

    /** Options are as in a query. */
    static Dataset measure(byte[] body, String query) throws IOException {
        try (Upload upload = new Upload(
                new Upload.Body(new ByteArrayInputStream(body), List.of()),
                ReadOptions.of(
                                new Arguments(Query.parse(query, ReadOptions.PARAMETERS), ReadOptions.PARAMETERS),
                                1 << 24)
                        .skippingMissing(),
                Budget.UNLIMITED)) {
            return upload.measurements();
        }
    }

    static Upload open(byte[] body, String options) throws IOException {
        Map<String, String> given = new HashMap<>();
        Pattern.compile("(\\w+)=([^,]+)")
                .matcher(options == null ? "" : options)
                .results()
                .forEach(option -> given.put(option.group(1), option.group(2)));
        return new Upload(
                new Upload.Body(new ByteArrayInputStream(body), List.of()),
                ReadOptions.of(new Arguments(given, ReadOptions.PARAMETERS), 1 << 24),
                Budget.UNLIMITED);
    }

    static Dataset read(byte[] body, String options) throws IOException {
        try (Upload upload = open(body, options)) {
            return upload.numbers();
        }
    }

    /** The whole bytes that a body stands for, up to 64 KiB. */
    static byte[] bytes(byte[] body, String options) throws IOException {
        try (Upload upload = open(body, options)) {
            byte[] bytes = new byte[1 << 16];
            return Arrays.copyOf(bytes, upload.bits().orElseThrow().stream().read(bytes));
        }
    }

    /** A file that a real program wrote. {@code samples/README.md} has the commands. */
    static byte[] sample(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/samples", name));
    }

    static Stream<String> samples(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/samples", folder))) {
            return files.map(file -> folder + "/" + file.getFileName()).sorted().toList().stream();
        }
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(file)) {
            out.write(bytes);
        }
        return file.toByteArray();
    }

    /** Names and texts in turn. */
    static byte[] zip(String... entries) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(file)) {
            for (int i = 0; i < entries.length; i += 2) {
                out.putNextEntry(new ZipEntry(entries[i]));
                out.write(entries[i + 1].getBytes(UTF_8));
            }
        }
        return file.toByteArray();
    }
}
