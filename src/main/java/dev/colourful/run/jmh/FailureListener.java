package dev.colourful.run.jmh;

import dev.colourful.benchmark.Pool;
import dev.colourful.benchmark.check.CellStopped;
import dev.colourful.run.store.Entry.Status;
import java.lang.reflect.Proxy;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.runner.format.OutputFormat;

/**
 * Tells stops from failures. JMH either gives up at the first exception or keeps no record of any, so this listens to
 * what it prints.
 */
final class FailureListener {
    private static final String STOP = CellStopped.class.getName() + ": ";

    /** The status is stopped or failed. */
    record Failure(String cell, Status status, String reason) {}

    private final Set<Failure> heard = new LinkedHashSet<>();
    private String cell = "";
    private boolean exceptionFollows;

    /** Passes everything on. */
    OutputFormat listeningTo(OutputFormat format) {
        return (OutputFormat) Proxy.newProxyInstance(
                OutputFormat.class.getClassLoader(), new Class<?>[] {OutputFormat.class}, (proxy, method, args) -> {
                    switch (method.getName()) {
                        case "startBenchmark" -> start((BenchmarkParams) args[0]);
                        case "println" -> hear((String) args[0]);
                        default -> {}
                    }
                    return method.invoke(format, args);
                });
    }

    private synchronized void start(BenchmarkParams params) {
        cell = params.getBenchmark().substring(Pool.class.getPackageName().length() + 1)
                + params.getParamsKeys().stream()
                        .map(key -> " " + key + "=" + params.getParam(key))
                        .collect(Collectors.joining());
    }

    private synchronized void hear(String text) {
        String line = text.lines().findFirst().orElse("");
        if (line.equals("<failure>")) {
            exceptionFollows = true;
        } else if (line.startsWith("<forked VM failed") || line.startsWith("<failed to invoke the VM")) {
            heard.add(new Failure(cell, Status.FAILED, line.replaceAll("^<|>$", "")));
        } else if (exceptionFollows && !line.isEmpty()) {
            exceptionFollows = false;
            heard.add(
                    line.startsWith(STOP)
                            ? new Failure(cell, Status.STOPPED, line.substring(STOP.length()))
                            : new Failure(cell, Status.FAILED, line));
        }
    }

    synchronized List<Failure> all() {
        return List.copyOf(heard);
    }
}
