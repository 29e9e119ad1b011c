package dev.colourful.run.jmh;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colourful.benchmark.Pool;
import dev.colourful.benchmark.check.CellStopped;
import dev.colourful.benchmark.turns.Clock;
import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backends;
import dev.colourful.profiler.WorkProfiler;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.Plan;
import dev.colourful.support.Json;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * A fork's own side. It reads jobs from standard input, a line each, has JMH measure them in this JVM, and answers on
 * standard output. JMH's own forks take one cell each, and so could share neither instances nor compiled code.
 */
final class ForkMain {
    /** Sets a reply apart from whatever the JVM prints. */
    static final String MARK = "colourful-reply\t";

    private static volatile boolean measuring;

    private ForkMain() {}

    public static void main(String[] args) throws IOException {
        ExecutorService jmh = Executors.newSingleThreadExecutor();
        BufferedReader jobs = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = jobs.readLine(); line != null; line = jobs.readLine()) {
            Job job = Json.MAPPER.readValue(line, Job.class);
            measuring = true;
            jmh.execute(() -> answer(job));
        }
        if (measuring) {
            // The parent is gone, and a long operation would hold its gigabytes to the end.
            Runtime.getRuntime().halt(1);
        }
        System.exit(0);
    }

    private static void answer(Job job) {
        try {
            byte[] reply = ("\n" + MARK + Json.MAPPER.writeValueAsString(measure(job)) + "\n")
                    .getBytes(StandardCharsets.UTF_8);
            measuring = false;
            System.out.write(reply);
            System.out.flush();
        } catch (IOException | RuntimeException | Error e) {
            // The parent waits for a reply or for this JVM's end.
            System.err.println(e);
            Runtime.getRuntime().halt(1);
        }
    }

    static Job.Reply measure(Job job) throws IOException {
        Pool.numberFork(job.fork());
        Clock.requireWall(job.wallClock());
        try {
            Collection<RunResult> results = new Runner(options(job, job.warmup().count())).run();
            long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(job.jitRetryMillis());
            while (isCold(job) && System.nanoTime() - deadline < 0) {
                results = new Runner(options(job, 1)).run();
            }
            return new Job.Reply(Status.DONE, json(results).put("forks", 1), isCold(job), "", null);
        } catch (RunnerException e) {
            Throwable cause = Stream.ofNullable(e.getCause())
                    .flatMap(carrier -> Stream.of(carrier.getSuppressed()))
                    .findFirst()
                    .orElse(e);
            return cause instanceof CellStopped stop
                    ? new Job.Reply(Status.STOPPED, null, false, String.valueOf(stop.getMessage()), stop.unsolved())
                    : Job.Reply.without(
                            Status.FAILED,
                            cause instanceof BadInputException ? String.valueOf(cause.getMessage()) : cause.toString());
        }
    }

    /** Whether the JIT was at work during the last try, or has left the backend's kernels uncompiled. */
    private static boolean isCold(Job job) {
        String backend = job.params().get("backend");
        return JitWatch.wasBusy() || (backend != null && !Backends.load(backend).isCompiled());
    }

    private static Options options(Job job, int warmups) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(job.benchmark()) + "$")
                .forks(0)
                .warmupIterations(warmups)
                .warmupTime(TimeValue.milliseconds(job.warmup().millis()))
                .measurementIterations(job.measurement().count())
                .measurementTime(TimeValue.milliseconds(job.measurement().millis()))
                // Even with one thread: otherwise an iteration's time starts to run before its fixtures do.
                .syncIterations(true)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .jvmArgsPrepend()
                .jvmArgs(job.jvmArgs().toArray(String[]::new))
                .timeout(TimeValue.seconds(Plan.MOST_BUDGET_SECONDS));
        job.params().forEach(options::param);
        if (job.countedOperations() > 0) {
            options.addProfiler(WorkProfiler.class).operationsPerInvocation(job.countedOperations());
        } else {
            options.addProfiler(JitWatch.class);
        }
        return options.build();
    }

    /** JMH's own JSON, less the launcher's path. */
    static ObjectNode json(Collection<RunResult> results) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(text, true, StandardCharsets.UTF_8))
                .writeOut(results);
        return ((ObjectNode) Json.MAPPER.readTree(text.toByteArray()).path(0)).put("jvm", "java");
    }
}
