package dev.wellspring.stats.battery.auto;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wellspring.core.generator.SplitMix64;
import dev.wellspring.data.Reading;
import dev.wellspring.data.UnsettledInputException;
import dev.wellspring.stats.runner.BatteryReport;
import java.util.Base64;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sound data are rejected no more often than alpha says, and each classic bug is found and named. -Dtrials=1000 prints the tables of the manual. */
class AutoBatteryTest {
    private static final int TRIALS = Integer.getInteger("trials", 20);

    static Stream<String> sound() {
        return Sources.SOUND.keySet().stream();
    }

    static Stream<String> buggy() {
        return Sources.BUGGY.keySet().stream();
    }

    private static List<BatteryReport> reports(Sources.Source source, int rows, int trials, double alpha) {
        return IntStream.range(0, trials)
                .parallel()
                .mapToObj(seed -> Sources.judge(
                        source.print().apply(new SplittableRandom(SplitMix64.mix(1000L * rows + seed)), rows), alpha))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("sound")
    void soundDataAreRejectedNoMoreOftenThanAlpha(String name) {
        Sources.Source source = Sources.SOUND.get(name);
        for (int rows : new int[] {100, 2000}) {
            List<BatteryReport> reports = reports(source, rows, TRIALS, 0.05);
            long rejected = reports.stream().filter(BatteryReport::rejected).count();
            System.out.println("LEVEL " + name + ", " + rows + " rows: " + rejected + " of " + TRIALS);
            assertThat(reports)
                    .allMatch(report ->
                            report.reading().get(Reading.SHAPE).orElseThrow().equals(source.shape()));
            assertThat(rejected)
                    .isLessThanOrEqualTo(BinomialDistribution.of(TRIALS, 0.05).inverseSurvivalProbability(0.001));
        }
    }

    @ParameterizedTest
    @MethodSource("buggy")
    void aClassicBugIsFoundAndNamed(String words) {
        int trials = Math.max(2, TRIALS / 10);
        for (int rows : new int[] {100, 1000, 5000}) {
            List<BatteryReport> reports = reports(Sources.BUGGY.get(words), rows, trials, 0.001);
            long named = reports.stream()
                    .filter(report -> report.findings().toString().contains(words.replace(" in tokens", "")))
                    .count();
            System.out.println("POWER " + words + ", " + rows + " rows: "
                    + reports.stream().filter(BatteryReport::rejected).count() + " found and " + named + " named of "
                    + trials);
            assertThat(named)
                    .as(() -> reports.get(0).findings().toString())
                    .isGreaterThanOrEqualTo(rows == 5000 ? trials * 9 / 10 : 0);
        }
    }

    @Test
    void theNaiveShuffleIsNamedWhateverOrderTheDeckStartsIn() {
        String decks =
                Sources.BUGGY.get("swaps each item with any position").print().apply(new SplittableRandom(1), 5000);
        String renamed = Pattern.compile("\\d")
                .matcher(decks)
                .replaceAll(item -> "" + (3 * Integer.parseInt(item.group()) + 4) % 10);
        assertThat(Sources.judge(renamed, 0.001).findings().get(0)).contains("swaps each item with any position");
    }

    @Test
    void duplicatesThatAnotherDefectExplainsAreNotBlamedOnSeeds() {
        SplittableRandom random = new SplittableRandom(1);
        String pins = Stream.generate(() -> random.ints(0, 10)
                        .distinct()
                        .limit(6)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining()))
                .limit(4000)
                .collect(Collectors.joining("\n"));
        assertThat(Sources.judge(pins, 0.001).findings().toString())
                .contains("the one before it")
                .doesNotContain("Seeds");
    }

    @Test
    void bytesThatWereWrittenAsTextAreSaidToBe() {
        byte[] bytes = new byte[40_000];
        new SplittableRandom(1).nextBytes(bytes);
        String text = new String(bytes, ISO_8859_1);
        Base64.Encoder base64 = Base64.getMimeEncoder();
        assertThat(Sources.judge(base64.encodeToString(text.getBytes(UTF_8)), 0.001)
                        .findings())
                .singleElement()
                .asString()
                .contains("UTF-8");
        assertThat(Sources.judge(
                                base64.encodeToString(text.replace("\n", "\r\n").getBytes(ISO_8859_1)), 0.001)
                        .findings())
                .singleElement()
                .asString()
                .contains("CR");
    }

    @Test
    void aBufferThatIsNotFilledIsNamed() {
        byte[] bytes = new byte[64 * 500];
        new SplittableRandom(1).nextBytes(bytes);
        IntStream.range(0, bytes.length).filter(i -> i % 64 >= 60).forEach(i -> bytes[i] = 0);
        assertThat(Sources.judge(Base64.getMimeEncoder().encodeToString(bytes), 0.001)
                        .findings())
                .singleElement()
                .asString()
                .contains("block of 64 bytes, byte 61 is 0");
    }

    @Test
    void aDieFromTheLowBitsOfAnLcgIsNamed() {
        String rolls = LongStream.iterate(1, x -> (1103515245 * x + 12345) % (1L << 31))
                .limit(2000)
                .mapToObj(x -> "" + (1 + x % 6))
                .collect(Collectors.joining("\n"));
        assertThat(Sources.judge(rolls, 0.001).findings().get(0)).contains("Bit 0 alternates");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "/", ".", " - "})
    void numbersWithAnyMarkBetweenThemAreNoTokens(String mark) {
        SplittableRandom random = new SplittableRandom(1);
        String rows = Stream.generate(() -> random.ints(1, 50)
                        .distinct()
                        .limit(6)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(mark)))
                .limit(500)
                .collect(Collectors.joining("\n"));

        BatteryReport report = Sources.judge(rows, 0.001);

        assertThat(report.conclusion()).startsWith("Tested as draws");
        assertThat(report.rejected()).isFalse();
    }

    @Test
    void drawsInOneColumnAreNotPassedOverForAnother() {
        SplittableRandom random = new SplittableRandom(1);
        String rows = Stream.generate(() -> random.ints(1, 70)
                                .distinct()
                                .limit(5)
                                .mapToObj(Integer::toString)
                                .collect(Collectors.joining(" "))
                        + "," + random.nextInt(2, 6))
                .limit(300)
                .collect(Collectors.joining("\n", "numbers,multiplier\n", "\n"));

        assertThatThrownBy(() -> Sources.judge(rows, 0.001)).hasMessageContaining("any of 'numbers', 'multiplier'");
    }

    private static BatteryReport ofLines(Function<SplittableRandom, String> line) {
        SplittableRandom random = new SplittableRandom(1);
        return Sources.judge(
                Stream.generate(() -> line.apply(random)).limit(800).collect(Collectors.joining("\n")), 0.001);
    }

    private static String hex(IntStream numbers, String format) {
        return numbers.mapToObj(format::formatted).collect(Collectors.joining());
    }

    @Test
    void aCounterInAKeysNameIsLeftOut() {
        int[] next = {0};

        assertThat(ofLines(random -> "API_KEY_" + next[0]++ + "=key_" + hex(random.ints(20, 0, 16), "%x"))
                        .rejected())
                .isFalse();
    }

    @Test
    void aDrawInEachJsonRecordIsARow() {
        int[] next = {0};

        BatteryReport report = ofLines(random -> "{\"id\": " + next[0]++ + ", \"balls\": "
                + random.ints(1, 50).distinct().limit(6).boxed().toList() + "}");

        assertThat(report.conclusion()).startsWith("Tested as draws");
        assertThat(report.rejected()).isFalse();
    }

    @Test
    void hexWordsThatAreABitShortAreNamed() {
        assertThat(ofLines(random -> hex(random.ints(8, 0, 1 << 15), "%04x"))
                        .findings()
                        .get(0))
                .contains("Positions 1, 5, 9");
    }

    @Test
    void macAddressesAreTokens() {
        BatteryReport report = ofLines(random -> "52:54:00" + hex(random.ints(3, 0, 256), ":%02x"));

        assertThat(report.conclusion()).startsWith("Tested as tokens").contains("800 cells");
        assertThat(report.rejected()).isFalse();
    }

    @Test
    void aDigitThatUuidsLackIsNamed() {
        assertThat(ofLines(random -> hex(random.ints(30, 0, 15), "%x")
                                .replaceFirst("(.{8})(.{4})(.{3})(.{3})", "$1-$2-4$3-a$4-"))
                        .findings())
                .anyMatch(finding -> finding.contains("'f' never occurs"));
    }

    @Test
    void bytesInHexWithoutTheirZerosAreNamed() {
        assertThat(ofLines(random -> hex(random.ints(16, 0, 256), "%x"))
                        .findings()
                        .get(0))
                .contains("%02x");
    }

    @Test
    void independentNumbersInOneCellAreRefused() {
        SplittableRandom random = new SplittableRandom(1);
        String rows = Stream.generate(
                        () -> random.ints(5, 1, 21).mapToObj(Integer::toString).collect(Collectors.joining("-")))
                .limit(500)
                .collect(Collectors.joining("\n"));

        assertThatThrownBy(() -> Sources.judge(rows, 0.001)).hasMessageContaining("several numbers");
    }

    @Test
    void aSeedThatIsUsedAtEachBootIsTheOnlyFinding() {
        String boot = new SplittableRandom(3)
                .ints(200, 0, 256)
                .mapToObj(x -> x + "\n")
                .collect(Collectors.joining());

        assertThat(Sources.judge(boot.repeat(10), 0.001).findings())
                .singleElement()
                .asString()
                .contains("period of 200");
    }

    @Test
    void aLoadedDieIsNotCalledDependent() {
        SplittableRandom random = new SplittableRandom(1);
        BatteryReport report = Sources.judge(
                random.ints(5000, 1, 8).mapToObj(face -> "" + Math.min(6, face)).collect(Collectors.joining("\n")),
                0.001);
        assertThat(report.findings()).singleElement().asString().contains("6 occurs");
        assertThat(report.results())
                .filteredOn(row -> "failed".equals(row.verdict()))
                .noneMatch(row -> row.test().matches("serial.*|gap|poker|collision|autocorrelation|runs.*"));
    }

    @Test
    void wordsThatChanceLeftOutAreAllowedFor() {
        for (int seed = 0; seed < 5; seed++) {
            String words = new SplittableRandom(seed)
                    .ints(4000, 0, 1296)
                    .mapToObj(word -> "x".repeat(1 + word % 5)
                            + Integer.toString(word, 10)
                                    .chars()
                                    .mapToObj(digit -> Character.toString(digit + 49))
                                    .collect(Collectors.joining()))
                    .collect(Collectors.joining("-"))
                    .replaceAll("((?:\\w+-){3}\\w+)-", "$1\n");
            assertThat(Sources.judge(words, 0.001).rejected()).isFalse();
        }
    }

    @Test
    void aLogOfWorkersIsSplitByWorker() {
        String log = new SplittableRandom(1)
                .doubles(500)
                .mapToObj(value -> "worker 0: " + value + "\nworker 1: " + value + "\n")
                .collect(Collectors.joining());
        assertThat(Sources.judge(log, 0.001).findings().toString()).contains("'worker 0'", "'worker 1'", "seed");
    }

    @Test
    void shufflesMayLieInColumns() {
        List<String[]> decks = Sources.BUGGY
                .get("Sattolo")
                .print()
                .apply(new SplittableRandom(1), 200)
                .lines()
                .map(deck -> deck.split("\\W+", -1))
                .toList();
        String sideways = IntStream.range(0, 10)
                .mapToObj(at -> decks.stream().map(deck -> deck[at]).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
        assertThat(Sources.judge(sideways, 0.001).findings().get(0)).contains("Sattolo");
        assertThatThrownBy(() -> Sources.judge("1 2 3 4 5 6\n92 86 73 83 79 187", 0.001))
                .hasMessageContaining("counts=true");
    }

    @Test
    void flipsWithNoSpacesAreLabels() {
        String flips = new SplittableRandom(1)
                .ints(400, 0, 4)
                .mapToObj(i -> i > 0 ? "H" : "T")
                .collect(Collectors.joining());
        assertThat(Sources.judge(flips, 0.001).findings().toString()).contains("'H' occurs");
    }

    @Test
    void aPassSaysWhatCouldBeHidden() {
        assertThat(Sources.judge(Sources.SOUND.get("a die").print().apply(new SplittableRandom(1), 600), 0.001)
                        .conclusion())
                .containsPattern("a face could be \\d+% too likely");
    }

    @Test
    void measurementsAreRefusedWithLawsToTry() {
        SplittableRandom random = new SplittableRandom(1);
        String heights = Stream.generate(() -> "" + Math.round(random.nextGaussian(170, 9)))
                .limit(500)
                .collect(Collectors.joining("\n"));
        assertThatThrownBy(() -> Sources.judge(heights, 0.001))
                .isInstanceOf(UnsettledInputException.class)
                .hasMessageContaining("distribution=normal&fit=true");
    }
}
