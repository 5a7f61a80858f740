/** The classical tests as one battery. */
@NullMarked
package dev.wellspring.stats.battery.basic;

import org.jspecify.annotations.NullMarked;
