/** The min-entropy of noise sources, by NIST SP 800-90B (2018). Section numbers in this package are that standard's. */
@NullMarked
package dev.wellspring.stats.entropy;

import org.jspecify.annotations.NullMarked;
