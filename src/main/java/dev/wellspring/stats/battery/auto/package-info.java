/** The battery that finds the shape of its data, runs the tests that suit it, and names the defect. */
@NullMarked
package dev.wellspring.stats.battery.auto;

import org.jspecify.annotations.NullMarked;
