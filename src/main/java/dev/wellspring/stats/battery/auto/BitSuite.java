package dev.wellspring.stats.battery.auto;

import dev.wellspring.core.spec.Budget;
import dev.wellspring.core.spec.NestedBudget;
import dev.wellspring.stats.battery.CountChart;
import dev.wellspring.stats.battery.Outcome;
import dev.wellspring.stats.battery.nist.Bits;
import dev.wellspring.stats.battery.nist.NistSts;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A stream of bits. Its words are not known, so it is tested as bytes and as words of each usual width.
 *
 * @param highFirst the order of the bytes in a word
 */
record BitSuite(byte[] bytes, long bits, boolean highFirst, Budget budget) implements Suite {
    static final int MOST_BYTES = 1 << 24;
    private static final int NIST_BITS = 1_000_000;
    private static final int MOST_WORDS = 1 << 21;
    private static final int LEAST_WORDS = 32;
    private static final int CHARTED_WORDS = 1 << 16;

    @Override
    public Shape shape() {
        return Shape.BITS;
    }

    @Override
    public long size() {
        return bits;
    }

    @Override
    public Optional<CountChart> chart() {
        IntBuffer words = ByteBuffer.wrap(bytes, 0, (int) (bits / Byte.SIZE))
                .order(highFirst ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer();
        return Optional.of(CountChart.ofBits(
                IntStream.range(0, Math.min(CHARTED_WORDS, words.limit()))
                        .mapToLong(words::get)
                        .toArray(),
                Integer.SIZE));
    }

    @Override
    public boolean mayBeRawNoise() {
        return true;
    }

    @Override
    public String hypothesis() {
        return "independent bits, each 0 or 1 with equal chance";
    }

    @Override
    public String assumptions() {
        return bits > NIST_BITS
                ? " NIST's tests saw the first million bits, and the tests of words up to " + MOST_WORDS
                        + " words of each width."
                : "";
    }

    @Override
    public String hiddenBias(double alpha) {
        return "a 1 could be " + Tails.hiddenBias((double) Math.min(bits, NIST_BITS), 0.5, 8, alpha);
    }

    @Override
    public void run(Consumer<Check> report) {
        int length = (int) (bits / Byte.SIZE);
        TextModeDamage.find(bytes, length)
                .or(() -> ConstantBytes.find(bytes, length))
                .ifPresent(report);
        Bits first = new Bits((int) Math.min(bits, NIST_BITS), budget);
        for (int i = 0; !first.isFull(); i++) {
            first.add(bytes[i] & 0xFF, Byte.SIZE);
        }
        NistSts.PLAN.run(
                first,
                budget,
                outcome -> report.accept(new Check(
                        outcome,
                        outcome.test().equals("frequency") ? Check.Defect.FREQUENCY : Check.Defect.OTHER,
                        -1,
                        () -> finding(outcome))));
        for (int width = Byte.SIZE; width <= Long.SIZE && bits / width >= LEAST_WORDS; width *= 2) {
            String suffix = "(bits=" + width + ")";
            String prefix = width == Byte.SIZE
                    ? "Taken as bytes, "
                    : "Taken as " + width + "-bit " + (highFirst ? "big" : "little") + "-endian words, ";
            try (NestedBudget briefly = new NestedBudget(budget, () -> {})) {
                new IntegerSuite(words(width, briefly), IntegerRange.ofBits(width, false, ""), List.of(), true, briefly)
                        .runOwn(check -> report.accept(check.within(suffix, prefix)));
            }
        }
    }

    private long[] words(int width, Budget memory) {
        int size = width / Byte.SIZE;
        long[] words = new long[(int) Math.min(MOST_WORDS, bits / width)];
        memory.reserve((long) Long.BYTES * words.length);
        for (int i = 0; i < words.length; i++) {
            for (int k = 0; k < size; k++) {
                words[i] = words[i] << Byte.SIZE | bytes[i * size + (highFirst ? k : size - 1 - k)] & 0xFF;
            }
        }
        return words;
    }

    private String finding(Outcome outcome) {
        String test = outcome.test().replaceFirst("\\(.*", "");
        return switch (test) {
            case "frequency" ->
                "The bits are biased: "
                        + Check.percent((double) IntStream.range(0, (int) (bits / Byte.SIZE))
                                        .map(i -> Integer.bitCount(bytes[i] & 0xFF))
                                        .asLongStream()
                                        .sum()
                                / (double) (bits - bits % Byte.SIZE))
                        + " of them are 1.";
            case "runs", "longest-run" -> "Neighbouring bits are related: their runs are too long or too short.";
            case "rank", "linear-complexity" ->
                "The bits follow a linear recurrence, as those of a shift register or an xorshift generator do.";
            case "dft" -> "The bits have a periodic component.";
            default -> "Some patterns of bits occur too often or too seldom, as NIST's test " + test + " shows.";
        };
    }
}
