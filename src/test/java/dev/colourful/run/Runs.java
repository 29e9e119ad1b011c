package dev.colourful.run;

import dev.colourful.run.store.Build;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Jvm;
import dev.colourful.run.store.Machine;
import dev.colourful.run.store.RunRecord;
import dev.colourful.support.Shard;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Requests and run folders for tests. */
final class Runs {
    static final List<String> NETLIB = List.of("netlib");

    private Runs() {}

    /** Each argument is a comma-separated list, empty for the preset's. */
    static Request request(Preset preset, String benchmarks, String algorithms, String dimensions, String backends) {
        return new Request(
                preset,
                list(benchmarks),
                list(algorithms),
                List.of(),
                list(dimensions),
                list(backends),
                1,
                null,
                null,
                new Inputs(List.of(), null, null, null));
    }

    static Request whole(Preset preset) {
        return request(preset, "", "", "", "");
    }

    private static List<String> list(String text) {
        return Arrays.stream(text.split(",")).filter(part -> !part.isEmpty()).toList();
    }

    static RunRecord record(Request request, Shard shard, String cpu) {
        return record(request, shard, cpu, 1);
    }

    static RunRecord record(Request request, int jvms) {
        return record(request, Shard.ALL, "X", jvms);
    }

    private static RunRecord record(Request request, Shard shard, String cpu, int jvms) {
        List<Entry> grid = request.cells(jvms, NETLIB);
        return new RunRecord(
                RunRecord.FORMAT_VERSION,
                Build.current(),
                request.plan(grid),
                List.of(shard.toString()),
                new Machine(cpu, 2, 8, "Linux amd64"),
                Collections.nCopies(jvms, new Jvm("17.0.1", "VM", "17+1")),
                request.backends().stream().collect(Collectors.toMap(id -> id, id -> "a library")),
                Map.of(),
                List.of(),
                Planner.share(grid, shard));
    }

    /** A copy of the folder that the first release wrote. */
    static Path sample(Path to) throws IOException, URISyntaxException {
        Files.createDirectories(to);
        for (String name : List.of("run.json", "results.json")) {
            Files.copy(Path.of(Runs.class.getResource("run-v1/" + name).toURI()), to.resolve(name));
        }
        return to;
    }
}
