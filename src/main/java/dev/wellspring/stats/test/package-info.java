/** The classical tests of uniformity and independence. */
@NullMarked
package dev.wellspring.stats.test;

import org.jspecify.annotations.NullMarked;
