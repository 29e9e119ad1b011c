package dev.colourful.run;

import dev.colourful.benchmark.Declaration;
import dev.colourful.benchmark.Defaults;
import dev.colourful.benchmark.InstanceBenchmark;
import dev.colourful.benchmark.Pool;
import dev.colourful.benchmark.SolveBenchmark;
import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backends;
import dev.colourful.linalg.system.BlasFinder;
import dev.colourful.linalg.system.SystemBlas;
import dev.colourful.profiler.WorkProfiler;
import dev.colourful.run.jmh.Launch;
import dev.colourful.run.store.BackendName;
import dev.colourful.run.store.Plan;
import dev.colourful.run.store.Privacy;
import dev.colourful.run.store.RunRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The JVMs of a run, each with each set of options, and how a fork is started on one of them. */
public final class Setups {
    private static final Pattern HEAP_SIZE = Pattern.compile("-Xm[sx].*|-XX:(Max|Initial)(HeapSize|RAM\\w*)=.*");

    /** A trial, the warm-up and the measured iterations each make at least one. */
    private static final int SOLVES_IN_A_FORK = 8;

    private final List<Launch> launches = new ArrayList<>();

    /** The options that select each system library, by the name of its backend. */
    private final Map<String, List<String>> systemBlas = new LinkedHashMap<>();

    /** Why a library that was named cannot be used, by the same. */
    private final Map<String, String> missing = new HashMap<>();

    private List<String> instanceOptions = List.of();

    /** With no JVM named, the one that is running. {@code blas} are the system libraries that were named. */
    public Setups(List<Path> jvms, List<String> jvmArgs, List<String> blas) {
        for (Path jvm : jvms.isEmpty() ? List.of(Path.of(System.getProperty("java.home"))) : jvms) {
            for (String line : jvmArgs.isEmpty() ? List.of("") : jvmArgs) {
                launches.add(Launch.of(jvm, line));
            }
        }
        blas.forEach(library -> addSystemBlas(library, blas.size() > 1));
    }

    /** Where the forks find a user's instances. Like every path, it is not stored. */
    public void readInstancesFrom(Path folder) {
        instanceOptions = List.of("-D" + InstanceBenchmark.FOLDER_PROPERTY + "=" + folder.toAbsolutePath());
    }

    private void addSystemBlas(String nameOrPath, boolean oneOfSeveral) {
        try {
            SystemBlas found = BlasFinder.onThisMachine().find(nameOrPath);
            systemBlas.put(backendName(BlasFinder.makeOf(found), oneOfSeveral), found.jvmOptions());
        } catch (BadInputException absent) {
            String name = backendName(
                    nameOrPath.matches("\\w+") ? nameOrPath.toLowerCase(Locale.ROOT) : "blas", oneOfSeveral);
            systemBlas.put(name, List.of());
            missing.put(name, String.valueOf(absent.getMessage()));
        }
    }

    private String backendName(String make, boolean oneOfSeveral) {
        String name = oneOfSeveral ? BackendName.ofSystem(make) : BackendName.SYSTEM;
        for (int nth = 2; systemBlas.containsKey(name); nth++) {
            name = BackendName.ofSystem(make + "-" + nth);
        }
        return name;
    }

    /** The backends that {@code netlib} stands for in this run. */
    List<String> systemBackends() {
        return systemBlas.isEmpty() ? List.of(BackendName.SYSTEM) : List.copyOf(systemBlas.keySet());
    }

    Optional<String> whyMissing(String backend) {
        return Optional.ofNullable(missing.get(BackendName.onOneThread(backend)));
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
                .flatMap(name -> Stream.concat(
                        Backends.jvmOptions(BackendName.id(name), BackendName.threads(name)).stream(),
                        systemBlas.getOrDefault(BackendName.onOneThread(name), List.of()).stream()))
                .toList();
    }

    Launch launch(ForkBatch batch, RunRecord run) {
        Launch launch = launches.get(batch.first().jvm() - 1)
                .after(ownOptions(batch, run))
                .after(instanceOptions);
        return batch.first().isCounted()
                ? launch.after(WorkProfiler.jvmOptions(run.jvmOf(batch.first()).jdkVersion()))
                : launch;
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
        Plan plan = run.plan();
        Optional.ofNullable(plan.angle()).ifPresent(angle -> options.add("-D" + Pool.ANGLE_PROPERTY + "=" + angle));
        Optional.ofNullable(plan.spread()).ifPresent(spread -> options.add("-D" + Pool.SPREAD_PROPERTY + "=" + spread));
        if (batch.first().benchmark().kind() == Declaration.Kind.CALLER) {

            return options;
        }
        if (batch.heapBytes() > 0
                && launches.get(batch.first().jvm() - 1).options().stream().noneMatch(HEAP_SIZE.asMatchPredicate())) {
            long heap = batch.heapBytes() >> 20;
            options.addAll(List.of("-Xms" + heap + "m", "-Xmx" + heap + "m"));
        }
        if (!batch.first().isCounted()) {
            // Pages touched for the first time would be charged to whichever operation allocates.
            options.add("-XX:+AlwaysPreTouch");
        }
        // The budget is the one limit on time. The solve of a user's instance must end in time to say how far it came.
        String limit = batch.first().instance().isEmpty()
                ? String.valueOf(Plan.MOST_BUDGET_SECONDS)
                : String.valueOf(plan.budgetSeconds() / batch.entries().get(0).forks() / SOLVES_IN_A_FORK);
        options.add("-D" + SolveBenchmark.LIMIT_PROPERTY + "=" + limit);
        options.addAll(optionsFor(batch.backends(run)));
        return options;
    }
}
