package dev.wellspring.stats.battery.crush;

import dev.wellspring.core.spec.Arguments;
import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.Spec;
import dev.wellspring.stats.battery.ControlRuns;
import dev.wellspring.stats.battery.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * One part of a battery: a family with its parameters. It can be stored as text, and run anywhere and again.
 *
 * @param number in its battery, from 1; 0 for a test on its own
 * @param cost its rough time in seconds on one core, by which long entries are started first
 */
public record CrushEntry(int number, Spec spec, PreparedTest trial, double cost) {
    /** For the blocks and small tables that every test has. */
    private static final long BASE_BYTES = 2 << 20;

    /** The most that the controls of one test may read. */
    private static final double CONTROL_WORDS = 0x1p29;

    private static final Map<String, List<CrushEntry>> PLANS = new ConcurrentHashMap<>();

    /** What an entry found, and how many words it read. */
    public record Result(int number, long words, List<Outcome> outcomes) {}

    /** A test on its own. */
    public static CrushEntry of(Spec spec) {
        return of(0, spec, 1);
    }

    private static CrushEntry ofLine(int number, String line) {
        int gap = line.indexOf(' ');
        return of(number, Spec.parse("plan", line.substring(0, gap)), Double.parseDouble(line.substring(gap)));
    }

    private static CrushEntry of(int number, Spec spec, double cost) {
        CrushFamily family = CrushFamilies.ALL.get(spec.name());
        return new CrushEntry(
                number, spec, family.factory().apply(new Arguments(spec.arguments(), family.parameters())), cost);
    }

    /** The entries of small-crush, crush or big-crush. */
    public static List<CrushEntry> plan(String battery) {
        return PLANS.computeIfAbsent(battery, name -> {
            try (InputStream file = Objects.requireNonNull(CrushEntry.class.getResourceAsStream(name + ".txt"))) {
                List<String> lines = new String(file.readAllBytes(), StandardCharsets.US_ASCII)
                        .lines()
                        .filter(line -> !line.startsWith("#"))
                        .toList();
                return IntStream.range(0, lines.size())
                        .mapToObj(i -> ofLine(i + 1, lines.get(i)))
                        .toList();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public long bytes() {
        return BASE_BYTES + trial.bytes();
    }

    /** Rechecks any extreme outcomes with {@link ControlRuns}, which run the same test on a good generator. */
    public List<Outcome> controlled(List<Outcome> outcomes, Budget budget) {
        return ControlRuns.checked(outcomes, (long) (CONTROL_WORDS / trial.words()), sound -> {
            budget.progress();
            ToIntFunction<byte[]> supply = bytes -> {
                sound.nextBytes(bytes);
                return bytes.length;
            };
            return trial.run().apply(new Words(supply, Words.Half.BOTH, false, budget));
        });
    }

    /** The caller has reserved its {@link #bytes}. */
    public Result run(Words words) {
        long before = words.used();
        List<Outcome> outcomes = trial.run().apply(words);
        long used = words.used() - before;
        return new Result(
                number,
                used,
                outcomes.stream()
                        .map(outcome ->
                                outcome.with(Outcome.Details.ofEntry(number, spec.toString(), used, outcome.pValue())))
                        .toList());
    }
}
