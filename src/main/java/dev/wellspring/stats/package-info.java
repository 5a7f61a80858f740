/** What the statistical tests share: sorting, chi-square classes and p-values. */
@NullMarked
package dev.wellspring.stats;

import org.jspecify.annotations.NullMarked;
