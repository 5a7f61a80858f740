/** The interval that a recorded value stands for, and how that is found from the values. */
@NullMarked
package dev.wellspring.stats.resolution;

import org.jspecify.annotations.NullMarked;
