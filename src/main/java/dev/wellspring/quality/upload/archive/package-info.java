/** Uploads that hold another file. */
@NullMarked
package dev.wellspring.quality.upload.archive;

import org.jspecify.annotations.NullMarked;
