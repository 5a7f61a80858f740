package dev.wellspring.stats.battery.doubling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wellspring.core.address.Address;
import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.parallel.PartitionedWork;
import dev.wellspring.stats.runner.Battery;
import dev.wellspring.stats.runner.BatteryReport;
import dev.wellspring.stats.runner.BatteryRunner;
import dev.wellspring.stats.runner.GeneratedData;
import dev.wellspring.support.Core;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.random.RandomGeneratorFactory;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The battery finds and names each kind of flaw, holds its level, and gives one result however it is run. */
class DoublingTest {
    private static final int STREAMS = Integer.getInteger("trials", 40);
    private static final int LOG2_BYTES = STREAMS > 40 ? 24 : 17;

    private static Tally scan(LongSupplier words, int bits, long bytes, double alpha, int threads) {
        Tally tally = new Tally(new Schedule(bits), alpha);
        ByteSupply supply = (target, count) -> {
            ByteBuffer buffer = ByteBuffer.wrap(target).order(ByteOrder.LITTLE_ENDIAN);
            while (buffer.position() < count) {
                buffer.putLong(
                        bits == 32 ? words.getAsLong() & 0xFFFFFFFFL | words.getAsLong() << 32 : words.getAsLong());
            }
            return count;
        };
        new Scan(
                        supply,
                        tally,
                        0,
                        bytes,
                        Budget.UNLIMITED,
                        end -> Long.bitCount(end) > 1 || tally.look(end, 0).adjustedPValue() > alpha)
                .run(threads);
        return tally;
    }

    @ParameterizedTest
    @MethodSource("dev.wellspring.stats.battery.doubling.Flawed#all")
    void aFlawIsFoundAndNamed(Flawed generator) {
        Tally tally = scan(
                generator.start().apply(new SplittableRandom(1)),
                generator.bits(),
                1L << generator.foundByLog2(),
                0.001,
                1);
        assertThat(tally.isRejected()).isTrue();
        assertThat(tally.judged().stream()
                        .filter(row -> row.evidence().pValue() < 1e-6)
                        .map(row -> row.evidence().finding().get()))
                .anyMatch(finding -> finding.contains(generator.finding()));
    }

    @Test
    void aCycleThatSpansTwoLooksIsNamed() {
        long[] cycle = new SplittableRandom(1).longs(12_000).toArray();
        int[] next = {0};

        Tally tally = scan(() -> cycle[next[0]++ % cycle.length], 64, 1 << 17, 0.001, 1);

        assertThat(tally.judged())
                .filteredOn(row -> row.test().equals("repeated-words"))
                .singleElement()
                .matches(row -> row.evidence().pValue() < 1e-20);
    }

    /** With -Dtrials=1000 the streams have 2^24 bytes, and it prints the figures of the manual. */
    @Test
    void soundStreamsPassAndNoPValueIsTooOftenSmall() {
        List<double[]> streams = IntStream.range(0, STREAMS)
                .parallel()
                .mapToObj(seed -> scan(
                        RandomGeneratorFactory.of("L64X256MixRandom").create(seed)::nextLong,
                        seed % 2 == 0 ? 32 : 64,
                        1L << LOG2_BYTES,
                        0.05,
                        1))
                .map(tally -> tally.isRejected()
                        ? new double[0]
                        : tally.judged().stream()
                                .mapToDouble(row -> row.evidence().pValue())
                                .toArray())
                .toList();
        long rejected = streams.stream().filter(rows -> rows.length == 0).count();
        double[] all = streams.stream().flatMapToDouble(Arrays::stream).toArray();
        System.out.println("LEVEL " + rejected + " of " + STREAMS + " rejected; " + all.length + " p-values");
        assertThat(rejected)
                .isLessThanOrEqualTo(BinomialDistribution.of(STREAMS, 0.05).inverseSurvivalProbability(0.01));
        for (double level : new double[] {1e-2, 1e-3, 1e-4, 1e-5}) {
            long below = Arrays.stream(all).filter(p -> p <= level).count();
            System.out.println("LEVEL " + below + " at or below " + level);
            assertThat(below)
                    .isLessThanOrEqualTo(
                            BinomialDistribution.of(all.length, level).inverseSurvivalProbability(0.001));
        }
    }

    @Test
    void threadsChangeNoCount() {
        Tally one = scan(new SplittableRandom(1)::nextLong, 64, 5L * Stretch.MOST_BYTES + 800, 0.001, 1);
        assertThat(scan(new SplittableRandom(1)::nextLong, 64, 5L * Stretch.MOST_BYTES + 800, 0.001, 3)
                        .counts())
                .isDeepEqualTo(one.counts());
    }

    @Test
    void theCountsAreThoseOfThePlainDefinitions() {
        long[] words = new SplittableRandom(2).longs(1 << 17).toArray();
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * words.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asLongBuffer().put(words);
        int[] ints = IntStream.range(0, 2 * words.length)
                .map(i -> bytes.getInt(4 * i))
                .toArray();
        Stretch stretch = new Stretch();
        stretch.read(
                (target, count) -> {
                    bytes.get(target, 0, count);
                    return count;
                },
                1 << 20,
                1 << 21);
        Function<StretchTest, long[]> counts = test -> {
            long[] found = new long[test.counters()];
            test.count(stretch, found);
            return found;
        };
        assertThat(counts.apply(new BitFrequencies(64))[45])
                .isEqualTo(Arrays.stream(words)
                        .filter(word -> (word >>> 45 & 1) == 1)
                        .count());
        assertThat(counts.apply(new Collisions(Neighbours.values(Lane.INTS)))[0])
                .isPositive()
                .isEqualTo(ints.length - Arrays.stream(ints).distinct().count());
        assertThat(counts.apply(new ResiduePatterns(64, 17, 1))[3])
                .isEqualTo(Arrays.stream(words)
                        .skip(1)
                        .filter(word -> Long.remainderUnsigned(word, 17) == 3)
                        .count());
        assertThat(counts.apply(new SerialPatterns(Symbols.lowBits(Lane.INTS, 2), 2))[0b1101])
                .isEqualTo(IntStream.range(1, ints.length)
                        .filter(i -> (ints[i - 1] & 3) == 3 && (ints[i] & 3) == 1)
                        .count());
    }

    @Test
    void aJobsPartsGiveTheDirectResult() {
        Address address = Core.address("xoshiro256pp", "1");
        DoublingBattery battery = new DoublingBattery();
        Map<String, String> options = Map.of("maxBytes", "2^28+20000000");
        BatteryRunner runner = new BatteryRunner(battery, 0.001);
        BatteryReport direct = runner.run(address, options);
        BatteryReport joined = runner.run(allParts(
                battery.parts(GeneratedData.at(address), new Arguments(options, battery.parameters()), words -> {})
                        .orElseThrow()));
        assertThat(joined)
                .usingRecursiveComparison()
                .ignoringFields("looks.seconds")
                .isEqualTo(direct);
        assertThat(direct.looks()).hasSize(20);
    }

    private static <P> Battery.Run allParts(PartitionedWork<P, Battery.Run> work) {
        NavigableMap<Integer, P> finished = new TreeMap<>();
        IntStream.range(0, work.costs().length).forEach(part -> finished.put(part, work.run(part, Budget.UNLIMITED)));
        assertThat(finished).hasSize(2);
        return work.result(finished);
    }
}
