/**
 * Hot loops on the Vector API, with the bits of their scalar twins. They are compiled apart, and loaded only where the JVM has
 * the module. No operation here may be fused or reordered.
 */
@NullMarked
package dev.wellspring.vector;

import org.jspecify.annotations.NullMarked;
