package dev.colourful.cli;

import static java.util.Objects.requireNonNull;

import dev.colourful.input.BadInputException;
import dev.colourful.solver.applications.Deadline;
import dev.colourful.support.AtomicFile;
import dev.colourful.support.SafeText;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.concurrent.ExecutionException;

/** Turns whatever a command throws into one line on standard error and an exit code. */
record Failures(PrintWriter err, boolean showsStack) {
    static final String STACK_OPTION = "--stack-trace";

    /** {@code resumable} is whether the command can go on from what it has saved. */
    int explain(Throwable failure, boolean resumable) {
        boolean wraps = failure instanceof UncheckedIOException || failure instanceof ExecutionException;
        Throwable cause = wraps ? requireNonNull(failure.getCause()) : failure;
        int code = ExitCode.BAD_INPUT;
        if (cause instanceof OutOfMemoryError) {
            print("the heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB is full; give java a larger one, such as -Xmx"
                    + (Runtime.getRuntime().maxMemory() >> 18) + "m");
        } else if (cause instanceof Deadline.Reached) {
            err.println("limit: " + cause.getMessage() + ", so there is no answer");
        } else if (cause instanceof FileSystemException system && system.getFile() != null) {
            String advice = "; what was saved is kept, so mend that and give --resume with the same --out";
            print(system.getFile() + ": " + AtomicFile.reason(system) + (resumable ? advice : ""));
        } else if (cause instanceof BadInputException
                || cause instanceof IOException
                || cause instanceof InvalidPathException) {
            print(String.valueOf(cause.getMessage()));
        } else {
            print("a fault in Colourful itself, not in the input: " + cause
                    + (showsStack ? "" : "; " + STACK_OPTION + " shows where"));
            code = ExitCode.FAULT;
        }
        if (showsStack) {
            failure.printStackTrace(err);
        }
        return code;
    }

    void print(String message) {
        err.println("error: " + SafeText.printable(message));
    }
}
