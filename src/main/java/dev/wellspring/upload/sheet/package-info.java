/** A sheet of an xlsx workbook as a table. */
@NullMarked
package dev.wellspring.upload.sheet;

import org.jspecify.annotations.NullMarked;
