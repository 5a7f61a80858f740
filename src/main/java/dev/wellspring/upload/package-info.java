/** The way from an uploaded body to numbers or bits: unpack, recognise, parse. */
@NullMarked
package dev.wellspring.upload;

import org.jspecify.annotations.NullMarked;
