package dev.colourful.benchmark;

/**
 * The same measurement as {@link PairedBenchmark}, under the name by which a plan says that the exponent is to be the
 * slope of the step's own time. That is fair only at dimensions where the library's efficiency has settled.
 */
public class ClockBenchmark extends PairedBenchmark {}
