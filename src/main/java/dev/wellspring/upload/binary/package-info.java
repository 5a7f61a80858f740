/** Uploads that are bytes, or text that stands for bytes. */
@NullMarked
package dev.wellspring.upload.binary;

import org.jspecify.annotations.NullMarked;
