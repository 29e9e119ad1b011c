package dev.colourful.cli;

/** The exit codes of every command. */
final class ExitCode {
    static final int DONE = 0;

    /** The command ran and the answer is no: not solved, check failed, expectation missed, cells failed. */
    static final int NO = 1;

    static final int BAD_INPUT = 2;

    private ExitCode() {}
}
