package dev.wellspring.stats.battery.doubling;

/** One way to read the stream as a sequence of values of at most 32 bits. */
enum Lane {
    BYTES("8", "the bytes", 8),
    SHORTS("16", "the 16-bit words", 16),
    INTS("32", "the 32-bit words", 32),
    HIGH("64-high", "the high halves of the 64-bit words", 32),
    LOW("64-low", "the low halves of the 64-bit words", 32);

    final String id;
    final String description;
    final int bits;

    Lane(String id, String description, int bits) {
        this.id = id;
        this.description = description;
        this.bits = bits;
    }

    /** How many values each 64 bits of the stream give. */
    int perWord() {
        return this == HIGH || this == LOW ? 1 : Long.SIZE / bits;
    }

    /** Names a bit of the value as a bit of the generator's word, to begin a sentence. */
    String bit(int bit) {
        int place = this == HIGH ? Integer.SIZE + bit : bit;
        return (place == 0 ? "The lowest bit" : "Bit " + place) + " of the " + (perWord() == 1 ? Long.SIZE : bits)
                + "-bit words";
    }

    void copy(long[] words, int[] values, int count) {
        if (perWord() == 1) {
            int shift = this == HIGH ? Integer.SIZE : 0;
            for (int i = 0; i < count; i++) {
                values[i] = (int) (words[i] >>> shift);
            }
        } else if (this == INTS) {
            for (int i = 0; i < (count + 1) / 2; i++) {
                values[2 * i] = (int) words[i];
                values[2 * i + 1] = (int) (words[i] >>> Integer.SIZE);
            }
        } else {
            int wordShift = Integer.numberOfTrailingZeros(perWord());
            for (int i = 0; i < count; i++) {
                values[i] = (int) (words[i >>> wordShift] >>> (i * bits)) & ((1 << bits) - 1);
            }
        }
    }
}
