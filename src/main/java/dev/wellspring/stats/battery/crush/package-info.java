/** TestU01's families of tests, and its three batteries as plans over them. L'Ecuyer and Simard, "TestU01: a C library for empirical testing of random number generators", ACM TOMS 33 (2007). Parameters have the names that they have there, and approximations are theirs, so that the figures agree. */
@NullMarked
package dev.wellspring.stats.battery.crush;

import org.jspecify.annotations.NullMarked;
