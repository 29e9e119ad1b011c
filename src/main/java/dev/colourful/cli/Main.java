package dev.colourful.cli;

import dev.colourful.run.jmh.Passthrough;
import dev.colourful.run.jmh.QuietJvm;
import dev.colourful.run.store.Build;
import dev.colourful.support.GarbledNames;
import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.output.ProxyOutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** The entry point of benchmarks.jar. */
public final class Main {
    private static final List<String> COMMANDS = List.of(
            "run",
            "fit",
            "compare",
            "report",
            "reproduce",
            "merge",
            "generate",
            "solve",
            "verify",
            "depth",
            "tverberg");

    private static final List<String> EXITS = List.of("java.lang.System.exit", "java.lang.Runtime.exit");

    private static volatile boolean ended;

    /** Remembers why a write failed, which a PrintStream or a PrintWriter above it would swallow. */
    static final class WatchedStream extends ProxyOutputStream {
        private volatile @Nullable String failure;

        WatchedStream(OutputStream out) {
            super(out);
        }

        @Override
        protected void handleIOException(IOException e) throws IOException {
            failure = String.valueOf(e.getMessage());
            throw e;
        }
    }

    private Main() {}

    /** Only the command that is asked for is loaded, and a switch costs less to start than a table of lambdas. */
    private static Object command(String name) {
        return switch (name) {
            case "run" -> new RunCommand();
            case "fit" -> new FitCommand();
            case "compare" -> new CompareCommand();
            case "report" -> new ReportCommand();
            case "reproduce" -> new ReproduceCommand();
            case "merge" -> new MergeCommand();
            case "generate" -> new GenerateCommand();
            case "solve" -> new SolveCommand();
            case "verify" -> new VerifyCommand();
            case "depth" -> new DepthCommand();
            case "tverberg" -> new TverbergCommand();
            default -> throw new IllegalStateException(name);
        };
    }

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // No option takes a date or a connection, and loading their converters shows in a short command.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        if (goesToJmh(args) && QuietJvm.isNeeded()) {
            QuietJvm.run(Main.class, args).ifPresent(System::exit);
        }
        Charset charset = outputCharset();
        WatchedStream stdout = new WatchedStream(new FileOutputStream(FileDescriptor.out));
        // JMH prints to System.out, so that is watched too.
        System.setOut(new PrintStream(new BufferedOutputStream(stdout), true, charset));
        PrintWriter err = new PrintWriter(System.err, true, charset);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> refuseEarlyExit(err)));
        int code = execute(stdout, new PrintWriter(System.out, true, charset), err, args);
        ended = true;
        System.exit(code);
    }

    /** A file or a pipe gets UTF-8. */
    @SuppressWarnings("SystemConsoleNull") // the property makes JDK 22 to 24 tell a terminal as the others do
    private static Charset outputCharset() {
        System.setProperty("jdk.console", "java.base");
        Console console = System.console();
        return console == null ? StandardCharsets.UTF_8 : console.charset();
    }

    /** A provider's System.exit(0) must not pass for success. A signal calls no such method, and keeps its status. */
    private static void refuseEarlyExit(PrintWriter err) {
        if (ended) {
            return;
        }
        for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
            for (int i = stack.length - 2; i >= 0; i--) {
                if (EXITS.contains(stack[i].getClassName() + "." + stack[i].getMethodName())) {
                    new Failures(err, false).print(stack[i + 1] + " ended the JVM before the command was done");
                    Runtime.getRuntime().halt(ExitCode.BAD_INPUT);
                }
            }
        }
    }

    private static boolean goesToJmh(String[] args) {
        return args.length > 0
                && !List.of("help", "--help", "--version").contains(args[0])
                && !COMMANDS.contains(args[0]);
    }

    /** Fails if {@code out}, which writes to {@code watched}, lost any of its text. */
    static int execute(WatchedStream watched, PrintWriter out, PrintWriter err, String... args) {
        int code = execute(out, err, args);
        // A reader that has seen enough, such as head, closes the pipe; that is no failure.
        if (watched.failure == null || watched.failure.contains("pipe")) {
            return code;
        }
        new Failures(err, false).print("cannot write standard output: " + watched.failure);
        return Math.max(code, ExitCode.BAD_INPUT);
    }

    static int execute(PrintWriter out, PrintWriter err, String... args) {
        String[] rest = Arrays.stream(args)
                .filter(word -> !word.equals(Failures.STACK_OPTION))
                .toArray(String[]::new);
        Failures failures = new Failures(err, rest.length < args.length);
        try {
            return dispatch(out, failures, rest);
        } catch (IOException | RuntimeException | Error e) {
            return failures.explain(e, false);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int dispatch(PrintWriter out, Failures failures, String[] args) throws IOException {
        for (String arg : args) {
            GarbledNames.checkArgument(arg);
        }
        if (goesToJmh(args)) {
            return jmh(args, failures.err());
        }
        String first = args.length == 0 ? "run" : args[0];
        if (COMMANDS.contains(first)) {
            String[] rest = args.length == 0 ? args : Arrays.copyOfRange(args, 1, args.length);
            return Commands.execute(command(first), out, failures, rest);
        }
        if (first.equals("help") && args.length > 1 && COMMANDS.contains(args[1])) {
            return Commands.execute(command(args[1]), out, failures, "--help");
        }
        out.println(first.equals("--version") ? "Colourful " + Build.current() : help());
        return ExitCode.DONE;
    }

    private static int jmh(String[] args, PrintWriter err) throws IOException {
        // JMH's own files are opened relative to the true working folder, but its profilers go by that folder's name.
        if (Arrays.stream(args).anyMatch(word -> word.matches("--?prof.*"))) {
            GarbledNames.checkWorkingFolder();
        }
        String commands = String.join(", ", COMMANDS);
        String order = args[0].startsWith("--") ? "a command goes before its options, and " : "";
        return Passthrough.run(args, err, order + "the commands are " + commands) ? ExitCode.DONE : ExitCode.NO;
    }

    private static String help() {
        StringBuilder commands = new StringBuilder();
        for (String name : COMMANDS) {
            Command about = command(name).getClass().getAnnotation(Command.class);
            commands.append("  " + name + " ".repeat(11 - name.length()) + about.description()[0] + "\n");
        }
        return """
                Usage: java -jar benchmarks.jar [COMMAND] [OPTIONS]
                Benchmarks and solves the colourful feasibility problem.

                %s
                With no arguments: run --preset quick. COMMAND --help lists a command's options.
                Any other line goes to JMH: -h lists its options, and -l the benchmarks.
                --version prints the version and commit. --stack-trace, with any command, shows where an error arose.
                Exit codes: 0 done, 1 the answer is no, 2 bad input or unwritable output, 3 a fault in Colourful.""".formatted(commands);
    }
}
