package dev.colourful.solver;

/** The claimed exponent of d in the cost of one general step; {@code atLeast} makes it a lower bound. Internal. */
public record Claim(double exponent, boolean atLeast, Algorithm.Author author) {}
