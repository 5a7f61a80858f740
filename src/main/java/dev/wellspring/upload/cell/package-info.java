/** What a cell's text stands for: a number, a timestamp, a duration, or nothing. */
@NullMarked
package dev.wellspring.upload.cell;

import org.jspecify.annotations.NullMarked;
