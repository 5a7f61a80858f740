/** Exact integer arithmetic, and special functions that give the same bits on every machine. */
@NullMarked
package dev.wellspring.core.math;

import org.jspecify.annotations.NullMarked;
