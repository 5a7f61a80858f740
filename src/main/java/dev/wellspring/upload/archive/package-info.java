/** Uploads that hold another file. */
@NullMarked
package dev.wellspring.upload.archive;

import org.jspecify.annotations.NullMarked;
