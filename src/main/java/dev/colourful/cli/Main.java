package dev.colourful.cli;

import dev.colourful.run.jmh.Passthrough;
import dev.colourful.run.store.Build;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

/** The entry point of benchmarks.jar. */
public final class Main {
    private record Entry(String name, Supplier<Object> command) {}

    // Lambdas, so that a command's classes load only when it is the one asked for.
    private static final List<Entry> COMMANDS = List.of(
            new Entry("run", () -> new RunCommand()),
            new Entry("fit", () -> new FitCommand()),
            new Entry("compare", () -> new CompareCommand()),
            new Entry("report", () -> new ReportCommand()),
            new Entry("reproduce", () -> new ReproduceCommand()),
            new Entry("merge", () -> new MergeCommand()),
            new Entry("generate", () -> new GenerateCommand()),
            new Entry("solve", () -> new SolveCommand()),
            new Entry("verify", () -> new VerifyCommand()),
            new Entry("depth", () -> new DepthCommand()),
            new Entry("tverberg", () -> new TverbergCommand()));

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(execute(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    static int execute(PrintWriter out, PrintWriter err, String... args) {
        String first = args.length == 0 ? "run" : args[0];
        boolean asksAboutOne = first.equals("help") && args.length > 1;
        for (Entry entry : COMMANDS) {
            if (entry.name.equals(first)) {
                String[] rest = Arrays.stream(args).skip(1).toArray(String[]::new);
                return Commands.execute(entry.command.get(), out, err, rest);
            }
            if (asksAboutOne && entry.name.equals(args[1])) {
                return Commands.execute(entry.command.get(), out, err, "--help");
            }
        }
        switch (first) {
            case "--help", "help" -> printHelp(out);
            case "--version" -> out.println("Colourful " + Build.current());
            default -> {
                return jmh(args, err);
            }
        }
        return ExitCode.DONE;
    }

    private static int jmh(String[] args, PrintWriter err) {
        String commands = COMMANDS.stream().map(Entry::name).collect(Collectors.joining(", "));
        try {
            return Passthrough.run(args, err, "the commands are " + commands) ? ExitCode.DONE : ExitCode.NO;
        } catch (IOException | RuntimeException e) {
            return Commands.explain(e, err);
        }
    }

    private static void printHelp(PrintWriter out) {
        out.println("Usage: java -jar benchmarks.jar [COMMAND] [OPTIONS]");
        out.println("Benchmarks and solves the colourful feasibility problem.");
        out.println();
        for (Entry entry : COMMANDS) {
            Command about = entry.command.get().getClass().getAnnotation(Command.class);
            out.println("  " + entry.name + " ".repeat(11 - entry.name.length()) + about.description()[0]);
        }
        out.println();
        out.println("With no arguments: run --preset quick. COMMAND --help lists a command's options.");
        out.println("Any other line goes to JMH: -h lists its options, and -l the benchmarks.");
        out.println("--version prints the version and commit.");
    }
}
