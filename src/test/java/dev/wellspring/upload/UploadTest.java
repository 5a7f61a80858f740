package dev.wellspring.upload;

import static dev.wellspring.upload.Uploads.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wellspring.core.input.BadInputException;
import dev.wellspring.data.Dataset;
import dev.wellspring.support.Client;
import dev.wellspring.support.RunningService;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them. Each gives the numbers that were meant, or says what would settle the doubt. */
class UploadTest {
    /** In these rows a slash ends a line, a tilde is a tab, and a backtick is a double quote. */
    private static byte[] file(String text) {
        return text.replace("N/A", "N\0A")
                .replace('/', '\n')
                .replace('\0', '/')
                .replace('~', '\t')
                .replace('`', '"')
                .getBytes(UTF_8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '\u00a7',
            value = {
                "0.25/0.5/0.75|",
                "0.25 0.5/0.75|",
                "0.25, 0.5, 0.75|",
                "0,25;0,5;0,75|",
                "0,25 0,5 0,75|",
                "0,25, 0,5, 0,75|",
                "0.25,/0.5,/0.75,/|",
                "2.5E-1/5d-1/+.75|",
                "25%/50 %/75%|",
                "`0,25`/`0,5`/`0,75`|",
                "my value/0.25//0.5/  0.75  # last|",
                "Run 7, day 2//# note/u/0.25/0.5/0.75|",
                "Weight, kg/0,25/0,5/0,75|",
                "sep=;/a;b/1;0,25/2;0,5/3;0,75|column=b",
                ",0/0,0.25/1,0.5/2,0.75|",
                "`x`/`1` 0.25/`2` 0.5/`3` 0.75|",
                "name,u/`a, b`,0.25/`c/d`,0.5/e,0.75|",
                "#,u/1,0.25/2,0.5/3,0.75|column=u",
                "a~b/s~m/9~0.25/8~0.5/7~0.75|column=b",
                "1 0.25/2 0.5/3 0.75|column=2",
                "1,0.25/2,0.5/3,0.75|",
                "1. 0.25/2. 0.5/3. 0.75|",
                "id,u/0,0.25/1,0.5/2,0.75|",
                "id,u/1,0.25/2,0.5/3,0.75/Total,1.5/Mean:,0.5|",
                "id;day;u/1;a;0,25/2;b;0,5/3;c;0,75/;Summe;1,5|column=u",
                "rating,u/good,0.25/average,0.5/average,0.75/poor,|",
                "(0.25, 0.5, 0.75)|",
                "[0.25; 0.5; 0.75]|",
                "$1 ==> double[3] { 0.25, 0.5, 0.75 }|",
                ">>> x/tensor([0.2500, 0.5000, 0.7500])|",
                "[Run 7]/0.25/0.5/0.75|",
                "{'u': [0.25, 0.5, 0.75]}|",
                "{`result`:{`random`:{`data`:[0.25,0.5,0.75],`completionTime`:`x`},`bitsUsed`:9,`bitsLeft`:1},`id`:1}|",
                "x =/1.0e-01 */2.5000/5.0000/7.5000|",
                "x =/Columns 1 and 2:/9 0.25/9 0.5/9 0.75/Column 3:/1/2/3|column=2",
                "a,2/9,0.25/8,0.5/7,0.75/6,|column=2",
                "0/0.25/0.5/0.75|header=true",
                "k,u/#1,0.25/#2,0.5/#3,0.75|",
                "2026/0.25/0.5/0.75|skip=1",
                ";0.25;;/;0.5;;/;;;/;0.75;;|",
                "a,b,c/0.25,0.5,0.75|column=*",
                "[[0.25,0.5],[`0.75`]]|",
                "{`count`:3,`values`:[0.25,0.5,0.75]}|",
                "[{`u`:0.25,`t`:1},{`u`:0.5},{`u`:0.75}]|column=u"
            })
    void readsWhatWasMeant(String text, String options) throws IOException {
        assertThat(read(file(text), options).values().toArray()).containsExactly(0.25, 0.5, 0.75);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '\u00a7',
            value = {
                "0.4x7/0.5/0.6|line 1",
                "NaN/0.5/0.6|line 1",
                "0.1/0.2/#N/A/0.3|line 3",
                "0.1/0.2/0,5/0.3/0.4|line 3",
                "0.1/0.2/Total/0.3|line 3",
                "0.1,0.2/0.3,,0.4|line 2",
                "1,234/2,345/3,456|decimal=",
                "1 234,5/999,5/2 345,5|delimiter=",
                "id,u/1,0,25/2,0,5/3,0,75|3 cells",
                "a,b/1,2/3,4|column",
                "k,u/a,0.25/b,/c,0.5|line 3",
                "0.1/`0.2/0.3|never closed",
                "0.250.50.75|--data-binary",
                "[0.1,null]|null",
                "[0.1,NaN]|missing=skip",
                "1e999/1|'1e999'",
                "a/b|no numbers",
                "0.1/#\u00a1VALOR!/0.3|line 2",
                "0,1/0.1,0.2/0.3,0.4|column",
                "[0.1 0.2|cut short",
                "[0.1 0.2 x]|'x'",
                "[0,1 0,2 0,3]|commas",
                "(0.1,,0.2)|empty",
                "[1] 0.1 0.2/[5] 0.3|missing",
                "x =/Columns 1 through 2/1 2/Columns 5 through 6/3 4|missing",
                "[{`u`:0.1},{`t`:`a`},{`u`:0.3}]|missing=skip",
                "{`a`:[0.1,0.5],`b`:[0.2,0.3]}|column=b",
                "{`u`:{`0`:0.1,`1`:null}}|null",
                "u/about 0.13/0.5/0.6|line 2",
                "u/0.5/``/0.6|line 3",
                "1 234.5/5 345.5/3 456.5|delimiter="
            })
    void refusesWhatIsUnclear(String text, String words) {
        assertThatThrownBy(() -> read(file(text), null))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void nothingAmongTheDataIsPassedOverInSilence() throws IOException {
        assertThat(read(file("u/0.1//0.3"), null).warnings())
                .singleElement()
                .asString()
                .contains("line 3");
        assertThatThrownBy(() -> read(file("a   b/0.1 0.2/    0.3/0.4 0.5"), "column=a"))
                .hasMessageContaining("line 3");
        assertThatThrownBy(() -> read(file("a b/0.1 0.2/0.35/0.4 0.5"), "column=a"))
                .hasMessageContaining("line 3 has 1 cells");
    }

    @Test
    void thousandsSeparatorsAreReadWhereTheyAreCertain() throws IOException {
        assertThat(read(file("1.234,5/7,25/2.000"), null).values().toArray()).containsExactly(1234.5, 7.25, 2000);
        assertThat(read(file("1,234/2,345"), "decimal=point,delimiter=none")
                        .values()
                        .toArray())
                .containsExactly(1234, 2345);
        assertThat(read(file("1,234/2,345"), "decimal=comma").values().toArray())
                .containsExactly(1.234, 2.345);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-32LE-BOM", "windows-1252"})
    void readsAnyEncodingAndLineEnd(String charset) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            assertThat(read(
                                    String.join(end, "n;Gr\u00f6\u00dfe", "1;0,25", "2;0,5")
                                            .getBytes(Charset.forName(charset)),
                                    "column=gr\u00f6\u00dfe")
                            .values()
                            .toArray())
                    .containsExactly(0.25, 0.5);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", " ", ",", "; "})
    void readsPastTheStartThatItGuessesFrom(String separator) throws IOException {
        double[] values = new SplittableRandom(1).doubles(60_000).toArray();
        String text = Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(separator));
        assertThat(Arrays.equals(read(text.getBytes(UTF_8), null).values().toArray(), values))
                .isTrue();
        assertThatThrownBy(() -> read((text + separator + "0.5oops").getBytes(UTF_8), null))
                .hasMessageContaining("'0.5oops'");
    }

    @Test
    void readsAWorkbook() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (var workbook = new org.dhatim.fastexcel.Workbook(file, "test", "1.0")) {
            workbook.newWorksheet("Notes").value(0, 0, "nothing here");
            var sheet = workbook.newWorksheet("Data");
            sheet.value(0, 0, "A title");
            sheet.value(2, 1, "u");
            sheet.value(3, 1, 0.123456789012);
            sheet.style(3, 1).format("0.00").set();
            sheet.value(4, 1, "0,5");
            sheet.value(6, 1, 1e-7);
        }
        Dataset dataset = read(file.toByteArray(), null);
        assertThat(dataset.values().toArray()).containsExactly(0.123456789012, 0.5, 1e-7);
        assertThat(dataset.reading().fields()).containsEntry("sheet", "Data").containsEntry("column", "u");
        assertThatThrownBy(() -> read(file.toByteArray(), "sheet=other")).hasMessageContaining("'Notes', 'Data'");
    }

    @Test
    void aColumnThatCountsTheRowsIsLeftOutWithAWarning() throws IOException {
        Dataset dataset = read(file("00050 7 3/00051 1 4/00052 9 9/00053 2 8/00054 5 6"), null);
        assertThat(dataset.values().toArray()).containsExactly(7, 3, 1, 4, 9, 9, 2, 8, 5, 6);
        assertThat(dataset.warnings()).singleElement().asString().contains("counts the rows");
        assertThat(read(file("1 7/2 1/3 9"), "column=*").values().size()).isEqualTo(6);
    }

    @Test
    void integersKeepAllTheir64Bits() throws IOException {
        for (String text : List.of(
                "18446744073709551615/5/-9223372036854775807", "[18446744073709551615,5,-9223372036854775807]")) {
            Dataset dataset = read(file(text), null);
            assertThat(LongStream.range(0, 3).map(dataset::integer)).containsExactly(-1L, 5L, Long.MIN_VALUE + 1);
        }
    }

    @Test
    void theServicesOwnFormatsCanBePostedBack() {
        Client client = RunningService.shared().client();
        String expected = client.get("/v1/tests/ljung-box?seed=1&count=5000&generator=mt19937")
                .field("statistic");
        Map.of(
                        "uniforms?count=5000",
                        "",
                        "uniforms?count=5000&format=csv",
                        "",
                        "uniforms?count=5000&format=npy",
                        "",
                        "uniforms?count=5000&format=binary",
                        "?encoding=f64",
                        "bytes?count=20000",
                        "?encoding=bytes")
                .forEach((route, options) -> assertThat(client.send(
                                        "POST",
                                        "/v1/tests/ljung-box" + options,
                                        client.get("/v1/" + route + "&seed=1&generator=mt19937")
                                                .bytes())
                                .field("statistic"))
                        .isEqualTo(expected));
        client.send(
                        "POST",
                        "/v1/tests/mean",
                        client.get("/v1/bytes?seed=1&count=400").bytes())
                .isProblem(400, "encoding");
        client.post("/v1/tests/mean", "0.5\n7").isProblem(400, "line 2", "distribution");
    }

    @Test
    void aMultipartBodyHasOneFile() {
        Client client = RunningService.shared().client().with("Content-Type", "multipart/form-data; boundary=b");
        String part = "--b\r\nContent-Disposition: form-data; name='file'; filename='u.csv'\r\n\r\n0.1\n0.2\n0.3\r\n";
        assertThat(client.post("/v1/tests/mean", part + "--b--\r\n").field("n")).isEqualTo("3");
        client.post("/v1/tests/mean", part + part + "--b--\r\n").isProblem(400, "more than one part");
        client.post("/v1/tests/mean", part).isProblem(400, "body");
    }
}
