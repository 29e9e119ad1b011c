package dev.colourful.run.jmh;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.Plan;
import dev.colourful.support.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One fork of one cell, run by JMH. */
public final class Fork {
    private static final long TICK_MILLIS = 250;

    /** How a fork ended. */
    public sealed interface Ending {}

    /** {@code shared}: another JMH was running meanwhile. */
    public record Measured(ObjectNode result, boolean shared) implements Ending {}

    /** {@code log} is what JMH printed. */
    public record Unmeasured(Status status, String reason, String log) implements Ending {}

    record OutOfTime() implements Ending {}

    private Fork() {}

    /** Calls {@code tick} a few times a second, and kills the fork after {@code limitSeconds}. */
    public static Ending run(Entry entry, Plan plan, Path java, double limitSeconds, Runnable tick)
            throws IOException, InterruptedException {
        Jmh.shareTheMachine();
        Jmh.prepare();
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        Troubles troubles = new Troubles();
        Runner runner = new Runner(
                options(entry, plan, java),
                troubles.listeningTo(OutputFormatFactory.createFormatInstance(
                        new PrintStream(log, true, StandardCharsets.UTF_8), VerboseMode.NORMAL)));
        FutureTask<Collection<RunResult>> task = new FutureTask<>(runner::run);
        new Thread(task, "JMH").start();
        long deadline = System.nanoTime() + (long) (limitSeconds * 1e9);
        boolean killed = false;
        Collection<RunResult> results = null;
        Throwable thrown = null;
        while (results == null) {
            try {
                results = task.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException running) {
                tick.run();
                if (System.nanoTime() - deadline > 0) {
                    killed = true;
                    Jmh.killForks();
                }
            } catch (ExecutionException e) {
                results = List.of();
                thrown = e.getCause();
            }
        }
        return killed ? new OutOfTime() : ending(results, troubles, thrown, log.toString(StandardCharsets.UTF_8));
    }

    private static Ending ending(
            Collection<RunResult> results, Troubles troubles, @Nullable Throwable thrown, String log)
            throws IOException {
        if (!troubles.all().isEmpty()) {
            Troubles.Trouble first = troubles.all().get(0);
            return new Unmeasured(first.status(), first.reason(), log);
        }
        if (results.isEmpty()) {
            return new Unmeasured(Status.FAILED, thrown == null ? "the fork gave no result" : thrown.toString(), log);
        }
        return new Measured(json(results), log.contains("Unable to acquire the JMH lock"));
    }

    /** JMH's own JSON, less the launcher's path. */
    static ObjectNode json(Collection<RunResult> results) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(text, true, StandardCharsets.UTF_8))
                .writeOut(results);
        return ((ObjectNode) Json.MAPPER.readTree(text.toByteArray()).path(0)).put("jvm", "java");
    }

    private static Options options(Entry entry, Plan plan, Path java) {
        Cell cell = entry.cell();
        long heap = cell.benchmark().heapBytes(cell.dimension()) >> 20;
        TimeValue iteration = TimeValue.milliseconds(entry.iterationMillis(plan.timing()));
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(cell.benchmark().jmhName()) + "$")
                .param("seed", Long.toString(plan.seed()))
                .forks(1)
                .warmupIterations(entry.warmups(plan.timing()))
                .warmupTime(iteration)
                .measurementIterations(plan.timing().measurements())
                .measurementTime(iteration)
                .addProfiler(OrphanGuard.class)
                .jvm(java.toString())
                // Pages touched for the first time would be charged to whichever operation allocates.
                .jvmArgs("-Xms" + heap + "m", "-Xmx" + heap + "m", "-XX:+AlwaysPreTouch")
                // The budget is the one limit on time.
                .jvmArgsAppend("-Dcolourful.limitSeconds=" + Plan.MOST_BUDGET_SECONDS)
                .timeout(TimeValue.seconds(Plan.MOST_BUDGET_SECONDS));
        cell.params().forEach(options::param);
        return options.build();
    }
}
