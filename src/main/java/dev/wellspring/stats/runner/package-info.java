/** From values as people have them, and the law that they should follow, to what a test can judge. */
@NullMarked
package dev.wellspring.stats.runner;

import org.jspecify.annotations.NullMarked;
