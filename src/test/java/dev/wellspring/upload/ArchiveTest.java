package dev.wellspring.upload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wellspring.core.input.TooLargeException;
import dev.wellspring.support.Client;
import dev.wellspring.support.RunningService;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Archives are opened, within their limits. */
class ArchiveTest {
    private static final byte[] NUMBERS = "0.25\n0.5\n0.75\n".getBytes(UTF_8);

    @Test
    void theLayersAreNamedAndTheirDepthIsLimited() throws IOException {
        byte[] three = Uploads.gzip(Uploads.gzip(Uploads.zip("u.txt", "0.25 0.5")));
        assertThat(Uploads.read(three, null).reading().fields())
                .containsEntry("compression", "gzip, gzip, zip")
                .containsEntry("file", "u.txt");
        assertThatThrownBy(() -> Uploads.read(Uploads.gzip(three), null)).hasMessageContaining("limit of 3");
    }

    @Test
    void oneOfSeveralFilesMustBeChosen() throws IOException {
        byte[] zip = Uploads.zip("d/a.txt", "0.25", "__MACOSX/d/._a.txt", "x", "d/b.txt", "0.5");
        assertThatThrownBy(() -> Uploads.read(zip, null)).hasMessageContaining("'d/a.txt', 'd/b.txt', or");
        for (String choice : List.of("b.txt", "d/b.txt", "2")) {
            assertThat(Uploads.read(zip, "file=" + choice).values().toArray()).containsExactly(0.5);
        }
    }

    @Test
    void anArchiveIsRefusedOnceItUnpacksPastTheLimit() throws IOException {
        String blank = "0.5\n".repeat(1 << 22) + "0.5";
        for (byte[] bomb : List.of(Uploads.gzip(blank.getBytes(UTF_8)), Uploads.zip("a", blank))) {
            assertThatThrownBy(() -> Uploads.read(bomb, null)).isInstanceOf(TooLargeException.class);
        }
    }

    @Test
    void aDamagedArchiveIsRefused() throws IOException {
        for (String name : List.of("values/plain.gz", "values/plain.bz2", "values/plain.xz", "values/plain.zip")) {
            byte[] file = Uploads.sample(name);
            assertThatThrownBy(() -> Uploads.read(Arrays.copyOf(file, file.length - 9), null), name)
                    .hasMessageContaining("cut short");
        }
        byte[] stored = Uploads.sample("values/stored.zip");
        stored[new String(stored, ISO_8859_1).indexOf("0.0078") + 4]++;
        assertThatThrownBy(() -> Uploads.read(stored, null)).hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "updated.tar",
                "name-twice.zip",
                "padded.gz",
                "padded.bz2",
                "bzip2.zip",
                "lzma.zip",
                "iso-dates.xlsx"
            })
    void lessCommonValidFilesAreRead(String name) throws IOException {
        assertThat(Uploads.read(Uploads.sample("unusual/" + name), null)
                        .values()
                        .toArray())
                .containsExactly(0.25, 0.5, 0.75);
    }

    @ParameterizedTest
    @ValueSource(strings = {"late-zero-formula.xlsx", "late-empty-formula.xlsx"})
    void aFormulaWithNoResultIsNoticedBelowOthersThatHaveOne(String name) {
        assertThatThrownBy(() -> Uploads.read(Uploads.sample("unusual/" + name), null))
                .hasMessageContainingAll("line 502", "never calculated");
    }

    @Test
    void unpackingCanBeStopped() throws IOException {
        for (byte[] archive : List.of(Uploads.gzip(new byte[99]), Uploads.zip("a", "b"))) {
            assertThat(Uploads.bytes(archive, "compression=none")).isEqualTo(archive);
        }
    }

    @Test
    void contentEncodingIsUndoneOnEveryRoute() throws IOException {
        Client client = RunningService.shared().client().with("Content-Encoding", "gzip");
        assertThat(client.send("POST", "/v1/tests/mean", Uploads.gzip(NUMBERS))
                        .ok()
                        .at("/input/compression")
                        .asString())
                .isEqualTo("gzip");
        assertThat(client.send(
                                "POST",
                                "/v1/variates/empirical?count=1",
                                Uploads.gzip("{\"values\":[7]}".getBytes(UTF_8)))
                        .values())
                .containsExactly(7);
        client.send("POST", "/v1/tests/mean", NUMBERS).isProblem(400, "gzip");
        client.with("Content-Encoding", "br")
                .send("POST", "/v1/tests/mean", NUMBERS)
                .isProblem(400, "Content-Encoding");
    }
}
