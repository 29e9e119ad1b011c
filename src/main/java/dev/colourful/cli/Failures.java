package dev.colourful.cli;

import static java.util.Objects.requireNonNull;

import dev.colourful.input.BadInputException;
import dev.colourful.solver.applications.Deadline;
import dev.colourful.support.SafeText;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;

/** Turns whatever a command throws into one line on standard error and an exit code. */
record Failures(PrintWriter err, boolean showsStack) {
    static final String STACK_OPTION = "--stack-trace";

    /** {@code advice} ends the line, unless the fault is ours. */
    int explain(Throwable failure, String advice) {
        Throwable cause = unwrapped(failure);
        int code = ExitCode.BAD_INPUT;
        if (cause instanceof OutOfMemoryError) {
            print("the heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB is full; give java a larger one, such as -Xmx"
                    + (Runtime.getRuntime().maxMemory() >> 18) + "m");
        } else if (cause instanceof Deadline.Reached) {
            err.println("limit: " + cause.getMessage() + ", so there is no answer");
        } else if (cause instanceof BadInputException
                || cause instanceof IOException
                || cause instanceof InvalidPathException) {
            print(cause.getMessage() + missingReason(cause) + advice);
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

    static Throwable unwrapped(Throwable failure) {
        return failure instanceof UncheckedIOException unchecked ? requireNonNull(unchecked.getCause()) : failure;
    }

    /** These exceptions' messages are a bare path. */
    private static String missingReason(Throwable cause) {
        if (cause instanceof NoSuchFileException) {
            return ": no such file or folder";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return ": already exists";
        }
        return cause instanceof AccessDeniedException ? ": permission denied" : "";
    }
}
