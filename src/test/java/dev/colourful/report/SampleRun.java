package dev.colourful.report;

import dev.colourful.analysis.JmhSample;
import dev.colourful.run.store.Build;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.Jvm;
import dev.colourful.run.store.Machine;
import dev.colourful.run.store.Plan;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.Timing;
import dev.colourful.run.store.Workload;
import dev.colourful.support.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A run folder with made-up times that follow known laws. */
final class SampleRun {
    static final String SCRIPT = "<script>alert(1)</script>";

    private static final String OWN = "dev.colourful.benchmark.";

    private final JmhSample sample = new JmhSample();

    private SampleRun() {}

    static Path write(Path folder) throws IOException {
        SampleRun run = new SampleRun();
        for (int d = 12; d <= 96; d *= 2) {
            double cube = Math.pow(d, 3);
            run.step("A1", "ejml", d, 1e-6 * d * d, cube);
            run.step("A2", "ejml", d, 1e-9 * cube, cube);
            run.step("A2", "openblas", d, 3.2e-8 * d * d, cube);
            run.step("A2-fast", "ejml", d, 2e-9 * d * d, 4.0 * d * d);
            run.step("A6", "ejml", d, 1e-9 * cube * d, cube * d);
            run.solve("A2", d, 4e-8 * cube);
            run.solve("A4", d, 2e-8 * cube);
            run.solve("auto", d, 2e-9 * cube);
            run.sample.cell(Workload.FLOOR.jmhName(), Map.of("dimension", String.valueOf(d)), 1e-9 * cube, Map.of());
        }
        run.solve("A7", 12, 0.5);
        run.sample.sampled(
                OWN + "SolveBenchmark.distribution",
                params("auto", "ejml", 96),
                new double[] {1, 90},
                new double[] {5, 9},
                new double[] {20, 1});
        run.sample.series(SCRIPT, Map.of("kind", SCRIPT), n -> n, 1, 10).series("=1+1", Map.of(), n -> n, 1, 10);
        run.sample.write(folder.resolve("results.json"));
        Files.writeString(
                folder.resolve("run.json"),
                Json.text(record(
                        List.of("17.0.1"),
                        List.of(
                                gap("A7", 24, Status.STOPPED),
                                gap("A7", 48, Status.DROPPED),
                                gap("A4", 192, Status.DROPPED)))));
        return folder;
    }

    static RunRecord record(List<String> jvms, List<Entry> cells) {
        return new RunRecord(
                1,
                new Build("1.0", "abc"),
                new Plan("quick", 1, new Timing(1, 1, 100, 0), 10, "digest", null, null, null, null, null, null),
                List.of("1/1"),
                new Machine("Sample CPU", 2, 8, "Linux"),
                jvms.stream()
                        .map(version -> new Jvm(version, "VM", version + "+1"))
                        .toList(),
                Map.of("ejml", "EJML"),
                Map.of(),
                List.of(),
                cells);
    }

    private static Entry gap(String algorithm, int d, Status status) {
        return new Entry(
                new Cell(Workload.SOLVE, algorithm, "G1", d, "ejml", 1),
                3,
                1,
                null,
                status,
                0,
                0,
                "over the budget",
                null);
    }

    private void step(String algorithm, String backend, int d, double seconds, double flops) {
        double candidates = algorithm.equals("A6") ? 5.0 * d : 0;
        sample.cell(
                Workload.ITERATION.jmhName(),
                params(algorithm, backend, d),
                seconds,
                Map.of("steps", 10.0, "flops", 10 * flops, "candidates", candidates));
    }

    private void solve(String algorithm, int d, double seconds) {
        sample.cell(
                Workload.SOLVE.jmhName(),
                params(algorithm, "ejml", d),
                seconds,
                Map.of("solves", 10.0, "iterations", 40.0));
    }

    private static Map<String, String> params(String algorithm, String backend, int d) {
        return Map.of("algorithm", algorithm, "generator", "G1", "backend", backend, "dimension", String.valueOf(d));
    }
}
