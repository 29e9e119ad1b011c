package dev.colourful.cli;

/** The exit codes of every command. */
final class ExitCode {
    static final int DONE = 0;

    /** The command ran and the answer is no: not solved, check failed, expectation missed, cells failed. */
    static final int NO = 1;

    /** Also an output that cannot be written: something that the user can mend. */
    static final int BAD_INPUT = 2;

    /** A bug in this program, which says nothing of the input or the answer. */
    static final int FAULT = 3;

    private ExitCode() {}
}
