/** What all tables share, whatever their format: their layout, the types and roles of columns, and the choice among them. */
@NullMarked
package dev.wellspring.upload.table;

import org.jspecify.annotations.NullMarked;
