package dev.wellspring.core.generator;

/**
 * A positioned generator as samplers see it: uniforms, words and bounded integers, with an exact count of the outputs
 * used. It reads ahead in blocks, but never past its limit, and block sizes never change a value.
 */
public final class Source {
    /** Outputs per block: small enough for the first-level cache. */
    public static final int BLOCK = 1024;

    private static final int SMALLEST_BLOCK = 16;

    private final Generator generator;
    private final Output output;
    private final boolean antithetic;
    private final OutputLimit outputLimit;
    private final boolean wholeWords;
    private final boolean plainWords;
    private final int words;
    private final long[] outputs;
    private final double[] uniforms;

    private int next;
    private int end;

    /** The end of the part of the block that {@link #uniforms} holds. It is converted only on demand. */
    private int converted;

    private long produced;
    private Runnable watcher = () -> {};

    /** {@code expected} sizes the block, so that a small request does not use up a true-randomness source. */
    public Source(Generator generator, Output output, boolean antithetic, OutputLimit outputLimit, long expected) {
        this.generator = generator;
        this.output = output;
        this.antithetic = antithetic;
        this.outputLimit = outputLimit;
        wholeWords = output.isWord(64);
        plainWords = output.equals(Output.WORDS) && !antithetic;
        words = output.words();
        int block = (int) Math.max(SMALLEST_BLOCK, Math.min(BLOCK, expected));
        outputs = new long[block * words];
        uniforms = new double[block];
    }

    public Output output() {
        return output;
    }

    /** Runs the watcher before each block. One value may take very many outputs, so this is where slow work is ended. */
    public Source watchedBy(Runnable beforeEachBlock) {
        watcher = beforeEachBlock;
        return this;
    }

    /** How many outputs have been handed out. */
    public long consumed() {
        return produced - (end - next);
    }

    public double nextUniform() {
        if (plainWords) {
            return Output.uniformOfWord(nextOutput());
        }
        if (next >= converted) {
            convert();
        }
        return uniforms[next++];
    }

    public void fill(double[] values, int count) {
        if (generator instanceof Generator.WithUniforms direct && bypassesBlock(count)) {
            direct.fill(values, count);
        } else {
            read(values, count, output);
        }
        if (antithetic) {
            reflect(values, 0, count);
        }
    }

    /** Fills with uniforms on [0, 1], by a {@link Output#closed} reading. There the antithetic partner of 0 is 1 itself. */
    public void fillClosed(double[] values, int count, Output closed) {
        read(values, count, closed);
        for (int i = 0; antithetic && i < count; i++) {
            values[i] = 1 - values[i];
        }
    }

    private void read(double[] values, int count, Output reading) {
        for (int done = 0; done < count; ) {
            int n = available(count - done);
            reading.uniforms(outputs, next, values, done, n);
            next += n;
            done += n;
        }
    }

    /** Fills with the outputs themselves. */
    public void fill(long[] values, int count) {
        if (bypassesBlock(count)) {
            generator.fill(values, count);
            return;
        }
        for (int done = 0; done < count; ) {
            int n = available(count - done);
            System.arraycopy(outputs, next * words, values, done * words, n * words);
            next += n;
            done += n;
        }
    }

    /** Writes the next outputs as bytes if the generator can do that itself, and says whether it did. */
    boolean fillDirectly(byte[] bytes, int at, int count) {
        if (generator instanceof Generator.WithBytes direct && bypassesBlock(count)) {
            direct.fill(bytes, at, count);
            return true;
        }
        return false;
    }

    /** One output of at most 64 bits. */
    public long nextOutput() {
        if (next == end) {
            refill();
        }
        return outputs[next++];
    }

    /** 64 random bits: one output, or the top bits of as many as it takes, the first highest. */
    public long nextWord() {
        return wholeWords ? nextOutput() : assembleWord();
    }

    /**
     * A fast path that turns words into values until it meets a hard case, and returns how many it made. It may
     * overwrite the rest of the {@code count} values.
     */
    @FunctionalInterface
    public interface Run {
        int take(long[] words, int from, double[] values, int to, int count);
    }

    /** Whether each output is a word, and each uniform the {@link Output#uniformOfWord} of one. */
    public boolean hasPlainWords() {
        return plainWords;
    }

    /**
     * Runs a fast path directly on the buffered words, so that its loop can keep its index in a register. Each value
     * takes {@code wordsEach} words. Returns how many values it made, which is 0 unless outputs are 64-bit words.
     */
    public int lend(Run run, int wordsEach, double[] values, int to, int count) {
        if (!wholeWords) {
            return 0;
        }
        int offered = Math.min(count, available(Integer.MAX_VALUE) / wordsEach);
        int made = run.take(outputs, next, values, to, offered);
        next += made * wordsEach;
        return made;
    }

    /** Whether the generator may write so many outputs straight into the caller's array. If so, they are counted. */
    private boolean bypassesBlock(int count) {
        if (next < end || count < uniforms.length / 2 || count > outputLimit.outputs() - produced) {
            return false;
        }
        watcher.run();
        produced += count;
        return true;
    }

    private long assembleWord() {
        int bits = Math.min(output.bits(), 53);
        long word = 0;
        for (int missing = 64; missing > 0; missing -= bits) {
            int taken = Math.min(bits, missing);
            word = word << taken | (long) (nextUniform() * (double) (1L << taken));
        }
        return word;
    }

    private int available(int wanted) {
        if (next == end) {
            refill();
        }
        return Math.min(wanted, end - next);
    }

    private void convert() {
        int n = available(Integer.MAX_VALUE);
        output.uniforms(outputs, next, uniforms, next, n);
        converted = end;
        if (antithetic) {
            reflect(uniforms, next, end);
        }
    }

    private void refill() {
        watcher.run();
        int n = (int) Math.min(uniforms.length, outputLimit.outputs() - produced);
        if (n == 0) {
            throw outputLimit.exhausted();
        }
        generator.fill(outputs, n);
        produced += n;
        next = 0;
        end = n;
        converted = 0;
    }

    /** The antithetic partner of a uniform, kept below 1. */
    public static double reflect(double u) {
        return Math.min(1 - u, Output.BELOW_ONE);
    }

    private static void reflect(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            values[i] = reflect(values[i]);
        }
    }
}
