/** Uploads that are rows of cells: delimited text and workbooks. */
@NullMarked
package dev.wellspring.quality.upload.table;

import org.jspecify.annotations.NullMarked;
