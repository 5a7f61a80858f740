package dev.wellspring.stats.battery;

/**
 * One judgement of a stream that is tested as it grows.
 *
 * @param seconds since the start; for a job, the sum over its parts
 * @param adjustedPValue the least of any test, allowing for all the tests and for every look that could be taken
 */
public record Look(long bytes, double seconds, double adjustedPValue) {}
