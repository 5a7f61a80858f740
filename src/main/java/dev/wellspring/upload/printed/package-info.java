/** What programs print, with the indices, brackets and headings that they put round the values. */
@NullMarked
package dev.wellspring.upload.printed;

import org.jspecify.annotations.NullMarked;
