package dev.wellspring.stats.model;

/** A candidate that cannot give the data. */
public record UnfittedLaw(String distribution, String reason) {}
