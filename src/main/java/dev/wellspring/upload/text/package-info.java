/** Text as a table: its delimiter, aligned columns, or the frame of a log. */
@NullMarked
package dev.wellspring.upload.text;

import org.jspecify.annotations.NullMarked;
