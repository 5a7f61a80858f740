package dev.wellspring.stats.entropy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.data.Reading;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** The worked examples of SP 800-90B, which prints four digits, and the plain definitions. NIST's tool is the oracle of the entropy cases. */
class EstimatorsTest {
    private static final String BITS = "1000111001010101110011000111001010101110";
    private static final Offset<Double> PRINTED = within(6e-4);

    private static Samples of(String digits) {
        byte[] values = new byte[digits.length()];
        IntStream.range(0, values.length).forEach(i -> values[i] = (byte) (digits.charAt(i) - '0'));
        return Samples.of(values);
    }

    @Test
    void theWorkedExamplesOfCounting() {
        assertThat(FrequencyEstimates.mostCommonValue(of("01120122010110221021")))
                .isCloseTo(0.5363, PRINTED);
        assertThat(FrequencyEstimates.collision(of(BITS))).isCloseTo(0.4483, PRINTED);
        assertThat(FrequencyEstimates.markov(of(BITS))).isCloseTo(0.761, PRINTED);
        assertThat(new CompressionEstimate(4).of(of(BITS + "11100011"))).isCloseTo(0.1345, PRINTED);
        TupleEstimates tuples = TupleEstimates.of(of("220102012120121001000"), 3);
        assertThat(tuples.tTuple()).isCloseTo(0.273, PRINTED);
        assertThat(tuples.longestRepeat()).isCloseTo(0.6146, PRINTED);
    }

    @Test
    void theWorkedExamplesOfPredicting() {
        assertThat(new WindowPredictor(new int[] {3, 5, 7, 9}).of(of("121021122000")))
                .isCloseTo(0.3908, PRINTED);
        assertThat(new LagPredictor(3).of(of("2132131312"))).isCloseTo(0.735, PRINTED);
        assertThat(new MarkovPredictor(3).of(of("213213131"))).isCloseTo(0.0755, PRINTED);
        assertThat(new DictionaryPredictor(4).of(of("2132131312132"))).isCloseTo(0.0191, PRINTED);
    }

    @Test
    void theCutoffsAreThoseOfTheStandardsTable() {
        assertThat(HealthCutoffs.of(2, false, 20)).isEqualTo(new HealthCutoffs(11, 177, 512));
        assertThat(HealthCutoffs.of(8, false, 20).adaptiveProportion()).isEqualTo(13);
        assertThat(HealthCutoffs.of(1, true, 20)).isEqualTo(new HealthCutoffs(21, 589, 1024));
    }

    @Test
    void repeatsAreThoseOfEverySubstring() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            String unit = random.ints(random.nextInt(1, 40), 0, 2 + trial % 3)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining());
            String text = unit.repeat(1 + trial % 4) + trial % 2;
            Repeats repeats = Repeats.in(of(text));
            for (int length = 1; length <= repeats.longest() + 1; length++) {
                int size = length;
                Collection<Long> counts = IntStream.rangeClosed(0, text.length() - size)
                        .boxed()
                        .collect(Collectors.groupingBy(at -> text.substring(at, at + size), Collectors.counting()))
                        .values();
                assertThat(repeats.pairs()[length])
                        .as(text)
                        .isEqualTo(counts.stream()
                                .mapToLong(count -> count * (count - 1) / 2)
                                .sum());
                assertThat((long) Math.max(1, repeats.mostCommon()[length]))
                        .as(text)
                        .isEqualTo(Collections.max(counts));
            }
        }
    }

    @Test
    void aLongPeriodicSequenceHasNoEntropy() {
        Samples periodic = of("0110200".repeat(30_000));
        assertThat(EntropyAssessment.of(
                        new NoiseSamples(periodic.symbols(), 2, Reading.NONE, List.of()),
                        null,
                        Budget.UNLIMITED,
                        estimate -> {}))
                .extracting(EntropyAssessment::minEntropy, EntropyAssessment::healthTests)
                .containsExactly(0.0, null);
    }
}
