package dev.colourful.cli;

/** The values of {@code --init}. */
enum Init {
    FIRST,
    SWEEP
}
