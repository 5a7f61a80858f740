package dev.wellspring.stats.battery.auto;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.stats.resolution.ResolutionOptions;
import dev.wellspring.stats.runner.BatteryReport;
import dev.wellspring.stats.runner.BatteryRunner;
import dev.wellspring.upload.Upload;
import dev.wellspring.upload.body.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Programs that print random data, sound or with a classic bug. */
@SuppressWarnings("UnusedVariable") // One of the bugs is a comparator that ignores its arguments.
final class Sources {
    private static final String BASE62 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

    /** Prints so many rows. */
    record Source(String shape, BiFunction<SplittableRandom, Integer, String> print) {}

    static final Map<String, Source> SOUND = new LinkedHashMap<>();
    static final Map<String, Source> BUGGY = new LinkedHashMap<>();

    static {
        SOUND.put("a die", lines("integers", random -> 1 + random.nextInt(6)));
        SOUND.put("a roulette wheel", lines("integers", random -> random.nextInt(37)));
        SOUND.put("32-bit words", lines("integers", random -> random.nextLong(1L << 32)));
        SOUND.put("uniforms", lines("reals", SplittableRandom::nextDouble));
        SOUND.put("UUIDs", lines("tokens", Sources::uuid));
        SOUND.put("base-62 tokens", lines("tokens", random -> token(() -> random.nextInt(62))));
        SOUND.put("decks of 10", lines("shuffles", random -> shuffle(10, i -> random.nextInt(i + 1))));
        SOUND.put(
                "6 of 49",
                lines(
                        "draws",
                        random -> join(random.ints(1, 50).distinct().limit(6).sorted())));
        SOUND.put(
                "four workers", new Source("streams", (random, n) -> workers(n, unused -> random.split()::nextDouble)));
        SOUND.put("bytes in base64", new Source("bits", (random, n) -> {
            byte[] bytes = new byte[8 * n];
            random.nextBytes(bytes);
            return Base64.getMimeEncoder().encodeToString(bytes);
        }));

        BUGGY.put("modulo bias", lines("integers", random -> random.nextInt(256) % 100));
        BUGGY.put("modulo bias in tokens", lines("tokens", random -> token(() -> random.nextInt(256) % 62)));
        BUGGY.put(
                "swaps each item with any position",
                lines("shuffles", random -> shuffle(10, i -> random.nextInt(10), 0)));
        BUGGY.put("Sattolo", lines("shuffles", random -> shuffle(10, i -> random.nextInt(i))));
        BUGGY.put("random comparator", lines("shuffles", random -> {
            List<Integer> deck = new ArrayList<>(IntStream.range(0, 10).boxed().toList());
            deck.sort((a, b) -> random.nextBoolean() ? 1 : -1);
            return join(deck.stream().mapToInt(Integer::intValue));
        }));
        BUGGY.put("Bit 5 is always 0", lines("integers", random -> random.nextLong(1L << 32) & ~32));
        BUGGY.put("stale buffer", new Source("integers", (random, n) -> {
            long[] last = {random.nextLong(1L << 32)};
            return lines("", r -> last[0] = r.nextInt(50) == 0 ? last[0] : r.nextLong(1L << 32))
                    .print
                    .apply(random, n);
        }));
        BUGGY.put("share a seed", new Source("streams", (random, n) -> {
            long seed = random.nextLong();
            return workers(n, worker -> new SplittableRandom(seed + Math.min(worker, 2))::nextDouble);
        }));
        BUGGY.put("consecutive seeds", new Source("streams", (random, n) -> {
            long seed = random.nextLong(1, 1 << 30);
            return workers(n, worker -> {
                long[] state = {seed + worker};
                return () -> (state[0] = state[0] * 48271 % 2147483647) / 2147483647.0;
            });
        }));
        BUGGY.put("a seed of about", lines("tokens", random -> uuid(new SplittableRandom(random.nextInt(1 << 16)))));
    }

    private Sources() {}

    static BatteryReport judge(String text, double alpha) {
        AutoBattery battery = new AutoBattery();
        try (Upload upload = new Upload(
                new Upload.Body(new ByteArrayInputStream(text.getBytes(UTF_8)), List.of()),
                ReadOptions.of(new Arguments(Map.of(), ReadOptions.PARAMETERS), 1 << 24),
                Budget.UNLIMITED)) {
            return new BatteryRunner(battery, alpha)
                    .run(battery.prepare(
                            upload,
                            new Arguments(Map.of(), battery.uploadOptions()),
                            ResolutionOptions.NOTHING,
                            Budget.UNLIMITED));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Source lines(String shape, Function<SplittableRandom, Object> line) {
        return new Source(
                shape,
                (random, n) -> Stream.generate(() -> String.valueOf(line.apply(random)))
                        .limit(n)
                        .collect(Collectors.joining("\n")));
    }

    private static String workers(int rows, IntFunction<DoubleSupplier> start) {
        List<DoubleSupplier> workers = IntStream.range(0, 4).mapToObj(start).toList();
        return Stream.generate(() -> workers.stream()
                        .map(worker -> "" + worker.getAsDouble())
                        .collect(Collectors.joining(",")))
                .limit(rows)
                .collect(Collectors.joining("\n", "a,b,c,d\n", ""));
    }

    private static String shuffle(int size, IntUnaryOperator partner) {
        return shuffle(size, partner, 1);
    }

    private static String shuffle(int size, IntUnaryOperator partner, int last) {
        int[] deck = IntStream.range(0, size).toArray();
        for (int i = size - 1; i >= last; i--) {
            int j = partner.applyAsInt(i);
            int item = deck[i];
            deck[i] = deck[j];
            deck[j] = item;
        }
        return join(Arrays.stream(deck));
    }

    private static String uuid(SplittableRandom random) {
        return new UUID(random.nextLong() & ~0xF000L | 0x4000, random.nextLong() >>> 2 | Long.MIN_VALUE).toString();
    }

    private static String token(IntSupplier symbol) {
        return IntStream.generate(symbol)
                .limit(20)
                .mapToObj(i -> BASE62.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    private static String join(IntStream numbers) {
        return numbers.mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }
}
