package dev.wellspring.stats.battery.doubling;

/** The stream under test. */
@FunctionalInterface
interface ByteSupply {
    /** Writes so many bytes at the start of the array, or fewer if the stream ends, and says how many. */
    int read(byte[] target, int count);
}
