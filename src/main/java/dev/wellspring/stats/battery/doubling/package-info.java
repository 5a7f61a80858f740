/** The doubling battery: one pass over a stream, judged after each doubling of its length. */
@NullMarked
package dev.wellspring.stats.battery.doubling;

import org.jspecify.annotations.NullMarked;
