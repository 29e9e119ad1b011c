package dev.colourful.run;

import dev.colourful.benchmark.Defaults;
import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backends;
import dev.colourful.run.store.BackendName;
import dev.colourful.run.store.Build;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.Jvm;
import dev.colourful.run.store.Machine;
import dev.colourful.run.store.Plan;
import dev.colourful.run.store.Privacy;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.Workload;
import dev.colourful.solver.Algorithm;
import dev.colourful.support.ClassPathDigest;
import dev.colourful.support.Shard;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Fits a request to this machine and its JVMs. Whatever would stop a run is found here, before any fork. */
public final class Planner {

    /** For the system, this JVM, and what a fork holds outside its heap. */
    private static final long RESERVED_BYTES = 768L << 20;

    private static final List<String> BLAS_VARIABLES = List.of(
            "OPENBLAS_CORETYPE",
            "OPENBLAS_L2_SIZE",
            "OPENBLAS_NUM_THREADS",
            "OMP_NUM_THREADS",
            "MKL_NUM_THREADS",
            "MKL_ENABLE_INSTRUCTIONS",
            "BLIS_NUM_THREADS",
            "BLIS_ARCH_TYPE");

    /** The native kernel through which JVMs are compared where the run has no other. */
    private static final String BUNDLED_KERNEL = "openblas";

    private final Setups setups;
    private final Consumer<String> notes;

    public Planner(Setups setups, Consumer<String> notes) {
        this.setups = setups;
        this.notes = notes;
    }

    public RunRecord plan(Request request, Shard shard) throws IOException, InterruptedException {
        List<Entry> grid = grid(request);
        Plan plan = request.plan(grid).withClasses(hasUsersCode(grid) ? ClassPathDigest.current() : null);
        request.inputs().requireUse(grid);
        List<Entry> held = withinMemory(withoutUncountable(grid), Machine.memoryBytes());
        if (!anyPending(held)) {
            throw new BadInputException(held.get(0).cell() + " " + held.get(0).reason());
        }
        if (setups.namesSystemBlas()
                && Collections.disjoint(
                        backendsOf(grid).stream().map(BackendName::onOneThread).toList(), setups.systemBackends())) {
            throw new BadInputException("--blas chooses the library of the backend netlib, which this run does"
                    + " not measure; add it with --backends");
        }
        if (request.benchmarks().isEmpty()) {
            backendsOf(grid.stream()
                            .filter(entry -> entry.cell().benchmark() == Workload.PAIRED)
                            .toList())
                    .forEach(
                            backend -> notes.accept(
                                    "note: " + backend
                                            + " cannot be counted, so its claims are judged on the clock, as with --benchmarks paired"));
        }
        Survey survey = new Survey(setups);
        noteLostOptions(survey.jvms());
        survey.load(backendsOf(grid));
        if (setups.all().size() > 1
                && grid.stream().anyMatch(entry -> entry.cell().benchmark().takes("kernel"))
                && !survey.hasCommonKernel()) {
            survey.load(List.of(BUNDLED_KERNEL));
        }
        // Shards are dealt from the whole grid, so that machines which load different backends agree on them.
        Set<Cell> own = share(grid, shard).stream().map(Entry::cell).collect(Collectors.toSet());
        List<Entry> cells = withoutUnloadable(held, survey, request).stream()
                .filter(entry -> own.contains(entry.cell()))
                .toList();
        if (cells.isEmpty()) {
            notes.accept(
                    "note: shard " + shard + " is empty, as the grid has too few series; merge takes it all the same");
        }
        return new RunRecord(
                RunRecord.FORMAT_VERSION,
                Build.current(),
                plan,
                List.of(shard.toString()),
                Machine.current(),
                survey.jvms(),
                survey.backends(),
                environment(),
                List.of(),
                cells);
    }

    private static boolean hasUsersCode(List<Entry> grid) {
        return !Backends.builtInIds()
                        .containsAll(
                                backendsOf(grid).stream().map(BackendName::id).toList())
                || grid.stream()
                        .flatMap(entry -> Algorithm.withId(entry.cell().algorithm()).stream())
                        .anyMatch(Algorithm::isFromClassPath);
    }

    private List<Entry> grid(Request request) {
        return request.cells(setups.all().size(), setups.systemBackends());
    }

    private static List<Entry> withoutUncountable(List<Entry> grid) {
        return grid.stream()
                .map(entry -> entry.cell().isCounted()
                                && !BackendName.isCountable(entry.cell().backend())
                        ? entry.as(
                                Status.DROPPED,
                                "may run native code, the Vector API or other threads, and so is not counted;"
                                        + " --benchmarks paired judges it on the clock")
                        : entry)
                .toList();
    }

    private static boolean anyPending(List<Entry> cells) {
        // A yardstick is no use without its steps, unless it is all that was asked for.
        boolean onlyYardsticks =
                cells.stream().allMatch(entry -> entry.cell().benchmark().isYardstick());
        return cells.stream()
                .anyMatch(entry -> entry.status() == Status.PENDING
                        && (onlyYardsticks || !entry.cell().benchmark().isYardstick()));
    }

    /** What cannot load costs its own cells: they are dropped if the user named it, and otherwise left out. */
    private List<Entry> withoutUnloadable(List<Entry> grid, Survey survey, Request request) {
        List<Entry> kept = new ArrayList<>();
        Set<String> causes = new LinkedHashSet<>();
        for (Entry entry : grid) {
            Cell cell = entry.cell();
            Optional<String> cause = survey.obstacle(cell);
            cause.ifPresent(causes::add);
            boolean named = !request.backends().isEmpty()
                    || !survey.starts(cell.jvm())
                    || (setups.namesSystemBlas()
                            && setups.systemBackends().contains(BackendName.onOneThread(cell.backend())));
            if (cause.isEmpty() || named) {
                kept.add(cause.map(why -> entry.as(Status.DROPPED, Privacy.withoutPaths(why)))
                        .orElse(entry));
            }
        }
        if (!anyPending(kept)) {
            throw new BadInputException(causes.iterator().next());
        }
        causes.forEach(cause -> notes.accept("note: some cells are left out, since " + cause));
        return kept;
    }

    private void noteLostOptions(List<Jvm> jvms) {
        List<String> own = new ArrayList<>(
                Privacy.options(ManagementFactory.getRuntimeMXBean().getInputArguments()));
        own.removeAll(List.of(Defaults.ALLOW_NATIVE, Defaults.ALLOW_UNSAFE));
        own.removeIf(option -> jvms.stream().allMatch(jvm -> jvm.options().contains(option)));
        if (!own.isEmpty()) {
            notes.accept("note: this JVM's options do not reach the forks: " + String.join(" ", own)
                    + "; --jvm-args gives options to them");
        }
    }

    /** A run goes on only where its new timings can stand beside the old. A request or shard, if given, must match. */
    public void checkResumable(RunRecord run, @Nullable Request request, @Nullable Shard shard)
            throws IOException, InterruptedException {
        Survey survey = new Survey(setups);
        same(
                "the JVMs (--jvm, --jvm-args, JAVA_TOOL_OPTIONS and its kin)",
                run.jvms().stream().map(jvm -> jvm.with(Map.of())).toList(),
                survey.jvms());
        if (request != null && !request.plan(grid(request)).equals(run.plan().withClasses(null))) {
            throw new BadInputException("cannot resume: the run was started with other options; repeat them"
                    + " all, or give only --resume, --out, --jvm, --jvm-args, --blas and --instances");
        }
        if (shard != null) {
            same("the shard", run.shards(), List.of(shard.toString()));
        }
        same("the build", run.build(), Build.current());
        ClassPathDigest.requireSame(run.plan().classes());
        same("the machine", run.machine(), Machine.current());
        same("the BLAS variables", run.environment(), environment());
        survey.load(run.backends().keySet());
        same("the backends (--blas)", run.backends(), survey.backends());
    }

    private static void same(String what, Object then, Object now) {
        if (!then.equals(now)) {
            throw new BadInputException("cannot resume: the run has " + what + " " + then + ", not " + now);
        }
    }

    /** Whole families are dealt out, so that no series, no ratio of backends or JVMs, and no paired exponent spans two machines. */
    static List<Entry> share(List<Entry> grid, Shard shard) {
        Map<Object, Integer> numbers = new HashMap<>();
        grid.forEach(entry -> numbers.putIfAbsent(dealtWith(entry.cell()), numbers.size()));
        return grid.stream()
                .filter(entry -> shard.owns(numbers.getOrDefault(dealtWith(entry.cell()), 0)))
                .toList();
    }

    private static Object dealtWith(Cell cell) {
        return switch (cell.benchmark()) {
            case PAIRED -> cell.yardstickSeries().family();
            // A step's times are shown beside its counts.
            case ITERATION -> new Cell.Family(Workload.COUNT, cell.algorithm(), cell.generator());
            // A profile compares the algorithms on each instance.
            case INSTANCE -> cell.instance();
            default -> cell.family();
        };
    }

    static List<Entry> withinMemory(List<Entry> grid, long memoryBytes) {
        long available = Math.max(memoryBytes - RESERVED_BYTES, memoryBytes / 2);
        return grid.stream()
                .map(entry -> {
                    long heap = entry.cell().heapBytes();
                    return heap <= available
                            ? entry
                            : entry.as(
                                    Status.DROPPED,
                                    "needs -Xmx" + (heap >> 20) + "m, and this machine can give " + (available >> 20)
                                            + " MiB");
                })
                .toList();
    }

    private static List<String> backendsOf(List<Entry> grid) {
        return grid.stream()
                .map(entry -> entry.cell().backend())
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
    }

    private static Map<String, String> environment() {
        return BLAS_VARIABLES.stream()
                .filter(System.getenv()::containsKey)
                .collect(Collectors.toMap(name -> name, System::getenv));
    }
}
