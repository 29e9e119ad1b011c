package dev.colourful.cli;

import dev.colourful.input.BadInputException;
import dev.colourful.support.GarbledNames;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Parses a command's arguments and runs it. */
final class Commands {
    private Commands() {}

    static int execute(Object command, PrintWriter out, Failures failures, String... args) {
        CommandLine parser = new CommandLine(command);
        parser.getCommandSpec()
                .exitCodeOnExecutionException(ExitCode.FAULT)
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build());
        boolean resumable = parser.getCommandSpec().findOption("--resume") != null;
        return parser.registerConverter(Double.class, Commands::number)
                .registerConverter(double.class, Commands::number)
                .registerConverter(Path.class, Commands::path)
                .setOut(out)
                .setErr(failures.err())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, ignored) -> {
                    failures.print(mistake(e) + " (see --help)");
                    return ExitCode.BAD_INPUT;
                })
                .setExecutionExceptionHandler((e, line, parsed) -> failures.explain(e, resumable))
                .execute(args);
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
        return String.valueOf((e.getCause() instanceof BadInputException refused ? refused : e).getMessage());
    }

    /** File looks in the true working folder, and Files in the one that has its name as decoded. */
    private static Path path(String text) {
        Path path = Path.of(text);
        if (path.toFile().exists() || Files.exists(path)) {
            GarbledNames.checkPath(path);
        }
        return path;
    }

    /** Java's own parser would also read 1d and 1f as 1, and 0x1p3 as 8. */
    static double number(String text) {
        if (!text.strip().matches("[-+]?((\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|NaN|Infinity)")) {
            throw new CommandLine.TypeConversionException("'" + text + "' is not a plain number");
        }
        return Double.parseDouble(text);
    }
}
