package dev.colourful.run.jmh;

import dev.colourful.run.store.Entry.Status;
import dev.colourful.support.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.runner.CompilerHints;

/** A fresh JVM that measures cells one after another; {@link ForkMain} is the other side. */
public final class Fork implements AutoCloseable {
    private static final long TICK_MILLIS = 250;
    private static final long EXIT_SECONDS = 30;
    private static final int LOG_LINES_KEPT = 12;

    private final Process process;
    private final Writer jobs;

    /** An empty one says that the fork's output has ended. */
    private final BlockingQueue<Optional<String>> replies = new LinkedBlockingQueue<>();

    private final List<String> log = Collections.synchronizedList(new ArrayList<>());

    public Fork(Launch launch) throws IOException {
        Children.endWithThisJvm();
        List<String> options = new ArrayList<>(launch.options());
        // What JMH adds to a fork of its own: its inlining hints and its blackholes.
        CompilerHints.addCompilerHints(options);
        // The parent holds JMH's lock for the whole run.
        options.add("-Djmh.ignoreLock=true");
        process = new ProcessBuilder(new Launch(launch.java(), options).command(ForkMain.class))
                .redirectErrorStream(true)
                .start();
        jobs = process.outputWriter(StandardCharsets.UTF_8);
        Thread listener = new Thread(this::listen, "fork's output");
        listener.setDaemon(true);
        listener.start();
    }

    private void listen() {
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                if (line.startsWith(ForkMain.MARK)) {
                    log.clear();
                    replies.add(Optional.of(line.substring(ForkMain.MARK.length())));
                } else if (!line.isBlank() && log.size() < LOG_LINES_KEPT) {
                    log.add(line);
                }
            }
        } catch (IOException killed) {
            // Its end is reported below, like any other.
        }
        replies.add(Optional.empty());
    }

    /** Calls {@code tick} a few times a second. Empty if the fork had to be killed after {@code limitSeconds}. */
    public Optional<Job.Reply> measure(Job job, double limitSeconds, Runnable tick)
            throws IOException, InterruptedException {
        long deadline = System.nanoTime() + (long) (limitSeconds * 1e9);
        String line = Json.MAPPER.writeValueAsString(job) + "\n";
        try {
            jobs.write(line);
            jobs.flush();
        } catch (IOException ended) {
            return Optional.of(crash());
        }
        while (System.nanoTime() - deadline < 0) {
            tick.run();
            Optional<String> reply = replies.poll(TICK_MILLIS, TimeUnit.MILLISECONDS);
            if (reply != null) {
                return Optional.of(reply.isEmpty() ? crash() : Json.MAPPER.readValue(reply.get(), Job.Reply.class));
            }
        }
        process.destroyForcibly().waitFor();
        return Optional.empty();
    }

    private Job.Reply crash() throws InterruptedException {
        int code = process.waitFor();
        Children.awaitExitIfSignalled();
        return Job.Reply.without(Status.FAILED, "forked VM failed with exit code " + code);
    }

    /** The first lines that the JVM has printed since its last reply. */
    public List<String> log() {
        return List.copyOf(log);
    }

    /** Lets it end of itself, so that options such as a flight recording can write their files. */
    @Override
    public void close() {
        try {
            jobs.close();
            process.waitFor(EXIT_SECONDS, TimeUnit.SECONDS);
        } catch (IOException ended) {
            // There is nothing left to tell it.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        process.destroyForcibly();
    }
}
