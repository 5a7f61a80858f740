/** Batteries of tests, and the verdict on a whole family of p-values. */
@NullMarked
package dev.wellspring.stats.battery;

import org.jspecify.annotations.NullMarked;
