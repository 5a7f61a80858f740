/** Quasi-random points: Sobol', Halton and Latin hypercubes, and their scrambling. */
@NullMarked
package dev.wellspring.core.points;

import org.jspecify.annotations.NullMarked;
