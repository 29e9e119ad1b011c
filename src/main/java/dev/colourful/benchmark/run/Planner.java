package dev.colourful.benchmark.run;

import dev.colourful.benchmark.Defaults;
import dev.colourful.benchmark.run.jmh.Launch;
import dev.colourful.benchmark.run.jmh.Probe;
import dev.colourful.benchmark.store.Build;
import dev.colourful.benchmark.store.Cell;
import dev.colourful.benchmark.store.Entry;
import dev.colourful.benchmark.store.Entry.Status;
import dev.colourful.benchmark.store.Jvm;
import dev.colourful.benchmark.store.Machine;
import dev.colourful.benchmark.store.Plan;
import dev.colourful.benchmark.store.Privacy;
import dev.colourful.benchmark.store.RunRecord;
import dev.colourful.benchmark.store.Workload;
import dev.colourful.linalg.Backends;
import dev.colourful.support.Shard;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Fits a request to this machine and its JVMs. Whatever would stop a run is found here, before any fork. */
public final class Planner {
    /** Needs nothing but the jar, so asking for it tells what a JVM is. */
    private static final String PLAIN_BACKEND = "ejml";

    /** For the system, this JVM, and what a fork holds outside its heap. */
    private static final long RESERVED_BYTES = 768L << 20;

    private static final List<String> BLAS_VARIABLES = List.of(
            "OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE", "OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS");

    /** The native kernel through which JVMs are compared where the run has no other. */
    private static final String BUNDLED_KERNEL = "openblas";

    private final Setups setups;
    private final Consumer<String> notes;

    public Planner(Setups setups, Consumer<String> notes) {
        this.setups = setups;
        this.notes = notes;
    }

    public RunRecord plan(Request request, Shard shard) throws IOException, InterruptedException {
        List<Entry> grid = request.cells(setups.all().size());
        Plan plan = request.plan(grid);
        List<Entry> held = withinMemory(grid, Machine.memoryBytes());
        if (held.stream().noneMatch(entry -> entry.status() == Status.PENDING)) {
            throw new IllegalArgumentException(
                    held.get(0).cell() + " " + held.get(0).reason());
        }
        List<Jvm> jvms = jvms();
        if (setups.namesSystemBlas() && !backendsOf(grid).contains(Setups.SYSTEM_BACKEND)) {
            throw new IllegalArgumentException("--blas chooses the library of the backend netlib, which this run does"
                    + " not measure; add it with --backends");
        }
        Map<String, String> backends =
                backends(backendsOf(grid), !request.backends().isEmpty());
        if (jvms.size() > 1
                && grid.stream().anyMatch(entry -> entry.cell().benchmark() == Workload.RATIO)
                && backends.keySet().stream().noneMatch(Backends::isNative)) {
            backends.putAll(backends(List.of(BUNDLED_KERNEL), false));
        }
        List<Entry> cells = share(held, shard).stream()
                .filter(entry -> !entry.cell().benchmark().hasBackend()
                        || backends.containsKey(entry.cell().backend()))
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
                jvms,
                backends,
                environment(),
                List.of(),
                cells);
    }

    /** A run goes on only where its new timings can stand beside the old. A request or shard, if given, must match. */
    public void checkResumable(RunRecord run, @Nullable Request request, @Nullable Shard shard)
            throws IOException, InterruptedException {
        same("the JVMs (--jvm, --jvm-args, JAVA_TOOL_OPTIONS and its kin)", run.jvms(), jvms());
        if (request != null && !request.plan(request.cells(setups.all().size())).equals(run.plan())) {
            throw new IllegalArgumentException("cannot resume: the run was started with other options; repeat them"
                    + " all, or give only --resume, --out, --jvm, --jvm-args and --blas");
        }
        if (shard != null) {
            same("the shard", run.shards(), List.of(shard.toString()));
        }
        same("the build", run.build(), Build.current());
        same("the machine", run.machine(), Machine.current());
        same("the BLAS variables", run.environment(), environment());
        same("the backends (--blas)", run.backends(), backends(run.backends().keySet(), true));
    }

    private static void same(String what, Object then, Object now) {
        if (!then.equals(now)) {
            throw new IllegalArgumentException("cannot resume: the run has " + what + " " + then + ", not " + now);
        }
    }

    /** Whole families are dealt out, so that no series, no ratio of backends or JVMs, and no paired exponent spans two machines. */
    static List<Entry> share(List<Entry> grid, Shard shard) {
        Map<Cell.Family, Integer> numbers = new HashMap<>();
        grid.forEach(entry -> numbers.putIfAbsent(dealtWith(entry.cell()), numbers.size()));
        return grid.stream()
                .filter(entry -> shard.owns(numbers.getOrDefault(dealtWith(entry.cell()), 0)))
                .toList();
    }

    private static Cell.Family dealtWith(Cell cell) {
        return cell.benchmark() == Workload.PAIRED ? cell.yardstickSeries().family() : cell.family();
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

    private List<Jvm> jvms() throws IOException, InterruptedException {
        List<Jvm> jvms = new ArrayList<>();
        for (Launch launch : setups.all()) {
            jvms.add(Probe.ask(launch, PLAIN_BACKEND).jvm());
        }
        List<String> own = new ArrayList<>(
                Privacy.options(ManagementFactory.getRuntimeMXBean().getInputArguments()));
        own.removeAll(List.of(Defaults.ALLOW_NATIVE, Defaults.ALLOW_UNSAFE));
        own.removeIf(option -> jvms.stream().allMatch(jvm -> jvm.options().contains(option)));
        if (!own.isEmpty()) {
            notes.accept("note: this JVM's options do not reach the forks: " + String.join(" ", own)
                    + "; --jvm-args gives options to them");
        }
        return jvms;
    }

    private static List<String> backendsOf(List<Entry> grid) {
        return grid.stream()
                .map(entry -> entry.cell().backend())
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
    }

    private Map<String, String> backends(Collection<String> ids, boolean required)
            throws IOException, InterruptedException {
        Map<String, String> descriptions = new TreeMap<>();
        for (String id : ids) {
            for (Launch launch : setups.all()) {
                Probe.Answer answer = Probe.ask(launch.after(setups.optionsFor(List.of(id))), id);
                if (answer.loads()) {
                    descriptions.put(id, answer.text());
                } else if (required || (id.equals(Setups.SYSTEM_BACKEND) && setups.namesSystemBlas())) {
                    throw new IllegalArgumentException(answer.text());
                } else {
                    notes.accept("note: leaving out " + id + ", since " + answer.text());
                    descriptions.remove(id);
                    break;
                }
            }
        }
        return descriptions;
    }

    private static Map<String, String> environment() {
        return BLAS_VARIABLES.stream()
                .filter(System.getenv()::containsKey)
                .collect(Collectors.toMap(name -> name, System::getenv));
    }
}
