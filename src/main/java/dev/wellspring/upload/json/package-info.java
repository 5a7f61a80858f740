/** Uploads in JSON. */
@NullMarked
package dev.wellspring.upload.json;

import org.jspecify.annotations.NullMarked;
