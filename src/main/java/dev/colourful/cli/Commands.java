package dev.colourful.cli;

import static java.util.Objects.requireNonNull;

import dev.colourful.support.SafeText;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Runs a command so that every failure is one line on standard error and an exit code. */
final class Commands {
    private Commands() {}

    static int execute(Object command, PrintWriter out, PrintWriter err, String... args) {
        try {
            CommandLine parser = new CommandLine(command);
            parser.getCommandSpec()
                    .addOption(OptionSpec.builder("-h", "--help")
                            .usageHelp(true)
                            .description("Show this help.")
                            .build());
            return parser.setOut(out)
                    .setErr(err)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((e, ignored) -> {
                        printError(mistake(e) + " (see --help)", err);
                        return ExitCode.BAD_INPUT;
                    })
                    .setExecutionExceptionHandler((e, line, parsed) -> explain(e, err))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
            err.println("error: the heap of " + mebibytes + " MiB is full; give java a larger -Xmx");
            return ExitCode.BAD_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** picocli would list an enum's names twice, once in capitals. */
    private static String mistake(ParameterException e) {
        if (e.getValue() != null
                && e.getArgSpec() instanceof OptionSpec option
                && option.type().isEnum()) {
            String choices = Stream.of(option.type().getEnumConstants())
                    .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining(", "));
            return "unknown " + option.longestName() + " '" + e.getValue() + "'; choose from " + choices;
        }
        return String.valueOf(e.getMessage());
    }

    static int explain(Exception failure, PrintWriter err) {
        Throwable cause = failure instanceof UncheckedIOException ? requireNonNull(failure.getCause()) : failure;
        boolean badInput = cause instanceof IllegalArgumentException || cause instanceof IOException;
        printError(badInput ? cause.getMessage() + missingReason(cause) : cause.toString(), err);
        return badInput ? ExitCode.BAD_INPUT : ExitCode.NO;
    }

    private static void printError(String message, PrintWriter err) {
        err.println("error: " + SafeText.printable(message));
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
