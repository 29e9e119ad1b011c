package dev.colourful.profiler;

import dev.colourful.profiler.runtime.Counters;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.ExternalProfiler;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.profile.ProfilerException;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;
import org.openjdk.jmh.runner.IterationType;

/**
 * A JMH profiler that counts what one operation executes, on every thread and without the fixtures. The times of a run
 * with this profiler mean nothing.
 *
 * <p>Its secondary results are {@code work.bytecodes}, {@code work.flops}, {@code work.line:<class>.<method>:<line>} for
 * the source lines with the most bytecodes, {@code work.path:<frame>>...><line>} for the calls that lead to the largest
 * of them, and {@code work.uncounted:<what>} for calls of code that cannot be counted.
 */
public final class WorkProfiler implements ExternalProfiler, InternalProfiler {
    private static final String BYTECODES = "work.bytecodes";
    private static final String LINE = "work.line:";
    private static final String PATH = "work.path:";
    private static final String UNCOUNTED = "work.uncounted:";
    private static final int DEFAULT_LINES = 100;

    /** A line with less of the work may have met too few samples. */
    private static final double LEAST_SHARE_FOR_PATH = 0.005;

    /**
     * For each benchmark that this JVM has run, the paths by their lines. They come from one iteration, since a path is
     * part of a label, and since sampling is slow.
     */
    private static final Map<String, Map<String, String>> PATHS = new HashMap<>();

    private record Iteration(IterationResult result, Work work, double operations) {}

    private final int mostLines;

    /** JMH makes a profiler for each trial, so these are the measured iterations of one fork of one benchmark. */
    private final List<Iteration> measured = new ArrayList<>();

    /** What each label counts: a line, also if the label is the path to it, or an uncounted method. */
    private final Map<String, String> reported = new TreeMap<>();

    private long[][] before = new long[0][];
    private boolean first = true;

    /** A profiler with the default options. */
    public WorkProfiler() {
        mostLines = DEFAULT_LINES;
    }

    /**
     * JMH calls this with what follows the profiler's name.
     *
     * @param options empty, or {@code lines=N} to report at most N source lines of an iteration
     * @throws ProfilerException if the options are anything else
     */
    public WorkProfiler(String options) throws ProfilerException {
        Matcher lines = Pattern.compile("lines=(\\d{1,9})").matcher(options);
        if (!options.isEmpty() && !lines.matches()) {
            throw new ProfilerException("the work profiler's only option is lines=N, the most source lines to report ("
                    + DEFAULT_LINES + " by default, 0 for none), but it was given '" + options + "'");
        }
        mostLines = options.isEmpty() ? DEFAULT_LINES : Integer.parseInt(lines.group(1));
    }

    /**
     * The options that a JVM needs to be profiled without a fork. It must be of this JVM's version, have this class on
     * its class path, and start before this JVM exits, which deletes the temporary jar that the options name.
     *
     * @return options for the {@code java} command
     */
    public static List<String> jvmOptions() {
        return jvmOptions(System.getProperty("java.version"));
    }

    /**
     * The same for a JVM of any version.
     *
     * @param jdkVersion that JVM's property {@code java.version}, such as {@code 21.0.4}
     * @return options for that JVM's {@code java} command
     */
    public static List<String> jvmOptions(String jdkVersion) {
        return ForkOptions.of(jdkVersion, List.of());
    }

    @Override
    public String getDescription() {
        return "Counts the bytecodes and floating-point operations of one operation, by source line";
    }

    @Override
    public Collection<String> addJVMInvokeOptions(BenchmarkParams params) {
        return List.of();
    }

    @Override
    public Collection<String> addJVMOptions(BenchmarkParams params) {
        // With -jvm, the fork's version may differ from this JVM's.
        ForkOptions.requireUsable(params.getJvm(), params.getJdkVersion());
        return ForkOptions.of(params.getJdkVersion(), params.getJvmArgs());
    }

    @Override
    public void beforeTrial(BenchmarkParams params) {}

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        WorkAgent.instrumentAll();
        boolean sampling = mostLines > 0 && !PATHS.containsKey(benchmark.id());
        Counters.forked = benchmark.getForks() > 0;
        Counters.ignore(Thread.currentThread());
        Counters.startIteration(sampling, first && iteration.getType() == IterationType.WARMUP);
        first = false;
        before = Counters.totals();
    }

    @Override
    public List<ScalarResult> afterIteration(
            BenchmarkParams benchmark, IterationParams params, IterationResult result) {
        Counters.endIteration();
        double operations = (double) Counters.invocations() * benchmark.getOpsPerInvocation();
        if (operations == 0) {
            // A fixture that failed has its own error. With a fork, only afterTrial can end the run.
            if (benchmark.getForks() == 0 && !result.getRawPrimaryResults().isEmpty()) {
                throw noCalls();
            }
            return List.of();
        }
        Work work = Work.between(before, Counters.totals());
        if (mostLines > 0 && !Counters.holdsFirstCall()) {
            PATHS.computeIfAbsent(benchmark.id(), id -> paths(benchmark, work));
        }
        Iteration iteration = new Iteration(result, work, operations);
        List<ScalarResult> results = new ArrayList<>();
        results.add(average(BYTECODES, work.bytecodes() / operations, "bytecodes/op"));
        results.add(average("work.flops", work.flops() / operations, "flops/op"));
        if (params.getType() == IterationType.MEASUREMENT) {
            for (String line : work.largestLines(mostLines)) {
                String path = PATHS.getOrDefault(benchmark.id(), Map.of()).get(line);
                if (report(LINE + line, line) && path != null) {
                    report(PATH + path, line);
                }
            }
            work.uncounted().keySet().forEach(what -> report(UNCOUNTED + what, what));
            reported.forEach((label, what) -> results.add(resultOf(label, what, iteration)));
            measured.add(iteration);
        }
        return results;
    }

    /**
     * JMH's raw data skip an iteration that lacks a result, so the values would no longer line up. A fork has already
     * sent its earlier iterations when a line first appears, and they get a zero here.
     */
    @Override
    public List<ScalarResult> afterTrial(BenchmarkResult trial, long pid, File stdOut, File stdErr) {
        if (!trial.getIterationResults().isEmpty()
                && !trial.getSecondaryResults().containsKey(BYTECODES)) {
            throw noCalls();
        }
        Map<String, String> units = new HashMap<>();
        for (IterationResult iteration : trial.getIterationResults()) {
            iteration.getSecondaryResults().forEach((label, result) -> {
                if (label.startsWith(LINE) || label.startsWith(PATH) || label.startsWith(UNCOUNTED)) {
                    units.put(label, result.getScoreUnit());
                }
            });
        }
        for (IterationResult iteration : trial.getIterationResults()) {
            Set<String> present = iteration.getSecondaryResults().keySet();
            units.forEach((label, unit) -> {
                if (!present.contains(label)) {
                    iteration.addResult(average(label, 0, unit));
                }
            });
        }
        return List.of();
    }

    @Override
    public boolean allowPrintOut() {
        return true;
    }

    @Override
    public boolean allowPrintErr() {
        return true;
    }

    /**
     * Returns whether the label is new. Without a fork JMH does not call {@link #afterTrial}, but the earlier
     * iterations' results are still at hand.
     */
    private boolean report(String label, String what) {
        if (reported.put(label, what) != null) {
            return false;
        }
        measured.forEach(earlier -> earlier.result().addResult(resultOf(label, what, earlier)));
        return true;
    }

    private static Map<String, String> paths(BenchmarkParams benchmark, Work work) {
        CallPaths samples = new CallPaths(benchmark.getBenchmark(), Counters.lastSample());
        Map<String, String> paths = new HashMap<>();
        work.lines().forEach((line, count) -> {
            if (count >= LEAST_SHARE_FOR_PATH * work.bytecodes()) {
                samples.to(line).ifPresent(path -> paths.put(line, path));
            }
        });
        return paths;
    }

    private static CannotCount noCalls() {
        return new CannotCount(
                "it saw no call of the benchmark method; it knows the code that JMH 1.21 to 1.37 generate");
    }

    private static ScalarResult resultOf(String label, String what, Iteration iteration) {
        boolean line = !label.startsWith(UNCOUNTED);
        Map<String, Long> counts =
                line ? iteration.work().lines() : iteration.work().uncounted();
        long count = counts.getOrDefault(what, 0L);
        return average(label, count / iteration.operations(), line ? "bytecodes/op" : "calls/op");
    }

    private static ScalarResult average(String label, double value, String unit) {
        return new ScalarResult(label, value, unit, AggregationPolicy.AVG);
    }
}
