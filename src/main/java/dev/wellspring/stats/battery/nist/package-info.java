/** NIST's Statistical Test Suite. */
@NullMarked
package dev.wellspring.stats.battery.nist;

import org.jspecify.annotations.NullMarked;
