/** Places in a generator's sequence: how they are written, and what lies within reach of one. */
@NullMarked
package dev.wellspring.core.address;

import org.jspecify.annotations.NullMarked;
