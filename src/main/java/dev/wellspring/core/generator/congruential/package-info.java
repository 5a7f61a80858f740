/** Generators defined by a recurrence on residues. */
@NullMarked
package dev.wellspring.core.generator.congruential;

import org.jspecify.annotations.NullMarked;
