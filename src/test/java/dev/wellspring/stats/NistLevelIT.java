package dev.wellspring.stats;

import org.junit.jupiter.api.Test;

/** NIST's level at its usual length, where all its tests apply. A thousand runs take over a minute. */
class NistLevelIT {

    @Test
    void holdsOnAMillionBits() {
        CalibrationTest.nistHoldsItsLevelOn(1_000_000);
    }
}
