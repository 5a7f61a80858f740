/** Data as tests and fits take them: numbers, bits and counts, and how they were read. */
@NullMarked
package dev.wellspring.data;

import org.jspecify.annotations.NullMarked;
