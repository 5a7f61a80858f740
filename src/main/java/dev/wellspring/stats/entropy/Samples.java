package dev.wellspring.stats.entropy;

/**
 * A sequence of symbols, numbered from 0 in the order of the values that they stand for.
 *
 * @param kinds how many different symbols there can be
 */
record Samples(byte[] symbols, int kinds) {
    /** Numbers the values that occur. */
    static Samples of(byte[] values) {
        boolean[] occurs = new boolean[256];
        for (byte value : values) {
            occurs[value & 0xFF] = true;
        }
        byte[] numbers = new byte[occurs.length];
        int kinds = 0;
        for (int value = 0; value < occurs.length; value++) {
            numbers[value] = (byte) kinds;
            kinds += occurs[value] ? 1 : 0;
        }
        byte[] symbols = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            symbols[i] = numbers[values[i] & 0xFF];
        }
        return new Samples(symbols, kinds);
    }

    /** The values' bits, the highest of each first. */
    static Samples bitsOf(byte[] values, int width) {
        byte[] bits = new byte[values.length * width];
        for (int i = 0; i < values.length; i++) {
            for (int bit = 0; bit < width; bit++) {
                bits[i * width + bit] = (byte) (values[i] >> (width - 1 - bit) & 1);
            }
        }
        return new Samples(bits, 2);
    }

    int length() {
        return symbols.length;
    }

    int at(int place) {
        return symbols[place] & 0xFF;
    }

    boolean areBinary() {
        return kinds == 2;
    }

    /** How many longs hold one bit for each place. */
    int blocks() {
        return (symbols.length + Long.SIZE - 1) / Long.SIZE;
    }
}
