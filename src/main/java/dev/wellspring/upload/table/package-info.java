/** Uploads that are rows of cells: delimited text and workbooks. */
@NullMarked
package dev.wellspring.upload.table;

import org.jspecify.annotations.NullMarked;
