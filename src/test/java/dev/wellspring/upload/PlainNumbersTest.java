package dev.wellspring.upload;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.upload.cell.PlainNumbers;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PlainNumbersTest {
    /** Digits, and the characters on either side of them in ASCII and above it. */
    private static final String ALPHABET = "012345678901234567890123456789..,-/: \u00b5\u00ff";

    @Test
    void shortCellsAreReadAsTheJdkReadsThemOrAreLeft() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 50_000; i++) {
            String line = random.ints(20, 0, ALPHABET.length())
                    .mapToObj(at -> ALPHABET.substring(at, at + 1))
                    .collect(Collectors.joining());
            int from = random.nextInt(10);
            int to = from + random.nextInt(11);
            String cell = line.substring(from, to);
            double expected = cell.matches("-?(\\d+\\.?\\d*|\\.\\d+)") ? Double.parseDouble(cell) : Double.NaN;

            Double value = PlainNumbers.parse(line.getBytes(ISO_8859_1), from, to, (byte) '.');

            assertThat(value).as(cell).isEqualTo(Double.valueOf(expected));
        }
    }
}
