package dev.wellspring.core.variate;

/** A law whose own inverse is already an interpolation, and so is its table. */
public interface Interpolated extends Law {}
