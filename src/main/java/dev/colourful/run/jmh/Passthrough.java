package dev.colourful.run.jmh;

import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backends;
import dev.colourful.profiler.WorkProfiler;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.Workload;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.Defaults;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** JMH's own command line, with its parameters checked first and with failures that count. */
public final class Passthrough {
    private Passthrough() {}

    /**
     * Returns whether it measured something and no benchmark failed.
     *
     * @param hint ends the message about a line that means nothing to JMH
     */
    public static boolean run(String[] args, PrintWriter err, String hint) throws IOException {
        Children.endWithThisJvm();
        CommandLineOptions options = parse(withWorkProfiler(args), hint);
        if (options.shouldHelp()
                || options.shouldList()
                || options.shouldListWithParams()
                || options.shouldListProfilers()
                || options.shouldListResultFormats()) {
            org.openjdk.jmh.Main.main(args);
            return true;
        }
        requireMatch(options.getIncludes(), options.getExcludes(), hint);
        requireKnownParameters(args, options);
        if (!Backends.builtInIds().containsAll(options.getParameter("backend").orElse(List.of()))) {
            Backends.refusedProviders().forEach(refusal -> err.println("warning: " + refusal));
        }
        for (String name : Parameters.names()) {
            options.getParameter(name).orElse(List.of()).forEach(value -> Parameters.check(name, value));
        }
        if (!options.getOutput().hasValue()) {
            return measure(options, System.out, err);
        }
        try (PrintStream file = new PrintStream(options.getOutput().get(), StandardCharsets.UTF_8)) {
            return measure(options, file, err);
        }
    }

    /** JMH has short names only for its own profilers, so {@code -prof work} is spelt out for it. */
    static String[] withWorkProfiler(String[] args) {
        String[] spelt = args.clone();
        for (int i = 0; i < args.length; i++) {
            String option = i > 0 && args[i - 1].matches("--?prof") ? "" : "--?prof=";
            if (args[i].matches(option + "work(:.*)?")) {
                spelt[i] = args[i].replaceFirst("work", WorkProfiler.class.getName());
            }
        }
        return spelt;
    }

    private static CommandLineOptions parse(String[] args, String hint) {
        try {
            return new CommandLineOptions(args);
        } catch (CommandLineOptionException e) {
            requireMatch(
                    Stream.of(args).takeWhile(word -> !word.startsWith("-")).toList(), List.of(), hint);
            throw new BadInputException("JMH says: " + e.getMessage() + "; -h lists its options; " + hint, e);
        }
    }

    /** JMH ignores a parameter that no benchmark has, and would measure the default in its place. */
    private static void requireKnownParameters(String[] args, CommandLineOptions options) {
        for (String arg : args) {
            // JMH lists no names, but says whether it took one as a parameter, however the option was spelt.
            String attached = arg.replaceFirst("^--?p=?", "");
            for (String name : List.of(arg.replaceFirst("=.*", ""), attached.replaceFirst("=.*", ""))) {
                if (options.getParameter(name).hasValue() && !Parameters.names().contains(name)) {
                    throw new BadInputException(
                            "unknown parameter '" + name + "'; choose from " + String.join(", ", Parameters.names()));
                }
            }
        }
    }

    /** Every pattern must match: JMH would take "solv points.csv" for SolveBenchmark, and ignore the file. */
    private static void requireMatch(List<String> includes, List<String> excludes, String hint) {
        String wanted = "'" + String.join(" ", includes) + "' is not a command, and ";
        try {
            var silent = OutputFormatFactory.createFormatInstance(System.out, VerboseMode.SILENT);
            BenchmarkList benchmarks = BenchmarkList.defaultList();
            for (String pattern : includes) {
                if (benchmarks.find(silent, List.of(pattern), List.of()).isEmpty()) {
                    throw new BadInputException(
                            wanted + "'" + pattern + "' matches no benchmark (-l lists them); " + hint);
                }
            }
            if (benchmarks.find(silent, includes, excludes).isEmpty()) {
                throw new BadInputException("-e excludes every benchmark that was asked for");
            }
        } catch (PatternSyntaxException e) {
            throw new BadInputException(wanted + "not a valid pattern: " + e.getDescription() + "; " + hint, e);
        }
    }

    /** A profiler watches whole iterations, and the first of a fork also generates the instances. */
    private static Options forProfilers(CommandLineOptions options, PrintWriter err) {
        if (options.getProfilers().isEmpty()) {
            return options;
        }
        if (takesTurns(options)) {
            err.println(
                    "note: a profiler also counts the work that takes turns with the steps; IterationBenchmark has the steps alone");
        }
        boolean skipsSetUp = options.getProfilers().stream()
                .allMatch(profiler -> profiler.getKlass().equals(WorkProfiler.class.getName()));
        if (skipsSetUp || options.getWarmupIterations().orElse(1) > 0) {
            return options;
        }
        err.println("note: one warm-up iteration is added, so that the profiler does not count the set-up");
        return new OptionsBuilder().parent(options).warmupIterations(1).build();
    }

    private static boolean takesTurns(CommandLineOptions options) {
        return Arrays.stream(Workload.values())
                .filter(benchmark -> benchmark.declared().ownTime().isPresent())
                .anyMatch(benchmark -> options.getIncludes().stream()
                        .anyMatch(pattern -> Pattern.compile(pattern)
                                .matcher(benchmark.jmhName())
                                .find()));
    }

    private static boolean measure(CommandLineOptions options, PrintStream out, PrintWriter err) {
        FailureListener failures = new FailureListener();
        PrintStream unclosed = new PrintStream(CloseShieldOutputStream.wrap(out), true, StandardCharsets.UTF_8);
        var format = OutputFormatFactory.createFormatInstance(
                unclosed, options.verbosity().orElse(Defaults.VERBOSITY));
        boolean measured = false;
        try {
            measured = !new Runner(forProfilers(options, err), failures.listeningTo(format))
                    .run()
                    .isEmpty();
        } catch (RunnerException e) {
            if (failures.all().isEmpty()) {
                err.println("error: "
                        + (e.getCause() == null ? e.getMessage() : e.getCause().getMessage()));
            }
        }
        failures.all()
                .forEach(failure -> err.println(failure.status() + ": " + failure.cell() + ": " + failure.reason()));
        return measured && failures.all().stream().noneMatch(failure -> failure.status() == Status.FAILED);
    }
}
