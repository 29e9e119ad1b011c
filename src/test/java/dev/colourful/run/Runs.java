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
import java.util.List;
import java.util.Map;

/** Requests and run folders for tests. */
final class Runs {
    private Runs() {}

    /** Each argument is a comma-separated list, empty for the preset's. */
    static Request request(Preset preset, String benchmarks, String algorithms, String dimensions, String backends) {
        return new Request(
                preset, list(benchmarks), list(algorithms), List.of(), list(dimensions), list(backends), 1, null, null);
    }

    static Request whole(Preset preset) {
        return request(preset, "", "", "", "");
    }

    private static List<String> list(String text) {
        return Arrays.stream(text.split(",")).filter(part -> !part.isEmpty()).toList();
    }

    static RunRecord record(Request request, Shard shard, String cpu) {
        List<Entry> grid = request.cells(1);
        return new RunRecord(
                RunRecord.FORMAT_VERSION,
                Build.current(),
                request.plan(grid),
                List.of(shard.toString()),
                new Machine(cpu, 2, 8, "Linux amd64"),
                List.of(new Jvm("17", "VM", "17+1")),
                Map.of(),
                Map.of(),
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
