package dev.colourful.run;

import dev.colourful.input.BadInputException;
import dev.colourful.run.jmh.Launch;
import dev.colourful.run.jmh.Probe;
import dev.colourful.run.store.BackendName;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Jvm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What each set-up of a run is, and which backends it loads. Every question goes to a child JVM. */
final class Survey {
    /** Needs nothing but the jar, so asking for it tells what a JVM is. */
    private static final String PLAIN_BACKEND = "ejml";

    private static final Jvm UNKNOWN = new Jvm("unknown", "A JVM that does not start", "");

    /** One set-up; {@code failure} is empty if its JVM starts. */
    private record Setup(
            Launch launch, Jvm jvm, String failure, Map<String, String> loaded, Map<String, String> causes) {}

    private final Setups setups;
    private final List<Setup> all = new ArrayList<>();

    Survey(Setups setups) throws IOException, InterruptedException {
        this.setups = setups;
        for (Launch launch : setups.all()) {
            Jvm jvm = UNKNOWN;
            String failure = "";
            try {
                jvm = Probe.ask(launch, PLAIN_BACKEND).jvm();
            } catch (BadInputException cannotStart) {
                // The reason is stored, and a run folder holds no path.
                failure = String.valueOf(cannotStart.getMessage())
                        .replace(launch.java().toString(), "JVM " + (all.size() + 1));
            }
            all.add(new Setup(launch, jvm, failure, new TreeMap<>(), new HashMap<>()));
        }
    }

    void load(Collection<String> backends) throws IOException, InterruptedException {
        for (Setup setup : all) {
            for (String backend : setup.failure.isEmpty() ? backends : List.<String>of()) {
                Optional<String> missing = setups.whyMissing(backend);
                Probe.Answer answer = missing.isPresent()
                        ? new Probe.Answer(setup.jvm, false, missing.get())
                        : Probe.ask(setup.launch.after(setups.optionsFor(List.of(backend))), BackendName.id(backend));
                (answer.loads() ? setup.loaded : setup.causes).put(backend, answer.text());
            }
        }
    }

    List<Jvm> jvms() {
        return all.stream().map(setup -> setup.jvm.with(setup.loaded)).toList();
    }

    /** Each as the first set-up that loads it describes it. */
    Map<String, String> backends() {
        Map<String, String> first = new TreeMap<>();
        all.forEach(setup -> setup.loaded.forEach(first::putIfAbsent));
        return first;
    }

    /** Whether some native backend is the same library in every set-up that starts. */
    boolean hasCommonKernel() {
        return backends().entrySet().stream()
                .filter(backend -> BackendName.isNative(backend.getKey()) && BackendName.threads(backend.getKey()) == 1)
                .anyMatch(backend -> all.stream()
                        .allMatch(setup -> !setup.failure.isEmpty()
                                || backend.getValue().equals(setup.loaded.get(backend.getKey()))));
    }

    boolean starts(int jvm) {
        return all.get(jvm - 1).failure.isEmpty();
    }

    /** Why the cell cannot be measured. */
    Optional<String> obstacle(Cell cell) {
        Setup setup = all.get(cell.jvm() - 1);
        return starts(cell.jvm()) ? Optional.ofNullable(setup.causes.get(cell.backend())) : Optional.of(setup.failure);
    }
}
