/** Uploads in JSON. */
@NullMarked
package dev.wellspring.quality.upload.json;

import org.jspecify.annotations.NullMarked;
