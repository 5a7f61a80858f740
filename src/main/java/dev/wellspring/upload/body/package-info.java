/** What every form of upload shares: the body, the caller's options, and the numbers that were read. */
@NullMarked
package dev.wellspring.upload.body;

import org.jspecify.annotations.NullMarked;
