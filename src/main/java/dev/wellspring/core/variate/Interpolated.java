package dev.wellspring.core.variate;

/** Marks a law whose inverse CDF is already an interpolation, so that {@code method=table} uses it as it is. */
public interface Interpolated extends Law {}
