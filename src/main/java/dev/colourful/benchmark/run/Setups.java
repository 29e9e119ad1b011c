package dev.colourful.benchmark.run;

import dev.colourful.benchmark.Defaults;
import dev.colourful.benchmark.run.jmh.Launch;
import dev.colourful.benchmark.store.Plan;
import dev.colourful.benchmark.store.Privacy;
import dev.colourful.benchmark.store.RunRecord;
import dev.colourful.benchmark.store.Workload;
import dev.colourful.linalg.Backends;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JVMs of a run, each with each set of options, and how a fork is started on one of them. */
public final class Setups {
    private static final Pattern HEAP_SIZE = Pattern.compile("-Xm[sx].*|-XX:(Max|Initial)(HeapSize|RAM\\w*)=.*");

    /** The backend that calls the system's BLAS. */
    static final String SYSTEM_BACKEND = "netlib";

    private final List<Launch> launches = new ArrayList<>();
    private final List<String> systemBlas;

    /** With no JVM named, the one that is running. {@code blas} is the system BLAS to use, if one was named. */
    public Setups(List<Path> jvms, List<String> jvmArgs, @Nullable String blas) {
        for (Path jvm : jvms.isEmpty() ? List.of(Path.of(System.getProperty("java.home"))) : jvms) {
            for (String line : jvmArgs.isEmpty() ? List.of("") : jvmArgs) {
                launches.add(Launch.of(jvm, line));
            }
        }
        systemBlas = blas == null ? List.of() : Backends.systemBlasOptions(blas);
    }

    List<Launch> all() {
        return launches;
    }

    boolean namesSystemBlas() {
        return !systemBlas.isEmpty();
    }

    /** What a JVM needs in order to load these backends. */
    List<String> optionsFor(List<String> backends) {
        return backends.stream()
                .flatMap(id -> Stream.concat(
                        Backends.jvmOptions(id).stream(),
                        id.equals(SYSTEM_BACKEND) ? systemBlas.stream() : Stream.of()))
                .toList();
    }

    Launch launch(ForkBatch batch, RunRecord run) {
        return launches.get(batch.first().jvm() - 1).after(ownOptions(batch, run));
    }

    /** Every option that reaches the fork, but for those that JMH itself adds and leaves out of its results. */
    List<String> recordedOptions(ForkBatch batch, RunRecord run) {
        return Stream.of(
                        List.of(Defaults.ALLOW_NATIVE, Defaults.ALLOW_UNSAFE),
                        Privacy.options(ownOptions(batch, run)),
                        run.jvmOf(batch.first()).options())
                .flatMap(List::stream)
                .toList();
    }

    private List<String> ownOptions(ForkBatch batch, RunRecord run) {
        List<String> options = new ArrayList<>();
        if (batch.first().benchmark() == Workload.API) {
            // It stands for a caller who has tuned nothing.
            return options;
        }
        if (launches.get(batch.first().jvm() - 1).options().stream().noneMatch(HEAP_SIZE.asMatchPredicate())) {
            long heap = batch.heapBytes() >> 20;
            options.addAll(List.of("-Xms" + heap + "m", "-Xmx" + heap + "m"));
        }
        // Pages touched for the first time would be charged to whichever operation allocates.
        options.add("-XX:+AlwaysPreTouch");
        // The budget is the one limit on time.
        options.add("-Dcolourful.limitSeconds=" + Plan.MOST_BUDGET_SECONDS);
        options.addAll(optionsFor(batch.backends(run)));
        return options;
    }
}
