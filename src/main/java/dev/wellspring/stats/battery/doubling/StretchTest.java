package dev.wellspring.stats.battery.doubling;

import java.util.Optional;

/** A test whose evidence is a list of counts that add up over stretches. */
interface StretchTest {
    String name();

    /** The length of its list of counts. */
    int counters();

    /** Adds what it finds in one stretch. */
    void count(Stretch stretch, long[] counts);

    /** Empty while it has counted too little. */
    Optional<Evidence> judge(long[] counts);
}
