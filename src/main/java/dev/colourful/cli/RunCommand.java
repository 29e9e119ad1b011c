package dev.colourful.cli;

import dev.colourful.report.runs.RunSummary;
import dev.colourful.run.GridRunner;
import dev.colourful.run.Planner;
import dev.colourful.run.Preset;
import dev.colourful.run.Request;
import dev.colourful.run.store.RunFolder;
import dev.colourful.run.store.RunRecord;
import dev.colourful.support.Shard;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        sortOptions = false,
        description = "Run a grid of benchmarks, print the claims table and write the report.")
final class RunCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description =
                    "quick (default; minutes), standard (under an hour), reference (the published run) or full (days).")
    Preset preset = Preset.QUICK;

    @Option(
            names = "--benchmarks",
            split = ",",
            paramLabel = "NAME",
            description = "iteration, solve, distribution, floor, generate, configure. This list and the next four"
                    + " replace the preset's.")
    List<String> benchmarks = new ArrayList<>();

    @Option(
            names = "--algorithms",
            split = ",",
            paramLabel = "A",
            description = "A1 to A7, A2-quartic, A1-fast to A6-fast, auto.")
    List<String> algorithms = new ArrayList<>();

    @Option(names = "--generators", split = ",", paramLabel = "G", description = "G1 to G6.")
    List<String> generators = new ArrayList<>();

    @Option(names = "--dimensions", split = ",", paramLabel = "D", description = "From 2. A verdict needs four.")
    List<String> dimensions = new ArrayList<>();

    @Option(names = "--backends", split = ",", paramLabel = "B", description = "ejml, java, vector, openblas, netlib.")
    List<String> backends = new ArrayList<>();

    @Option(
            names = "--jvm",
            paramLabel = "PATH",
            description = "A java launcher or a JDK's home; repeat it to compare JVMs. Default: this one.")
    List<Path> jvms = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "S", description = "Decides every instance. Default: 1.")
    long seed = 1;

    @Option(names = "--forks", paramLabel = "N", description = "JVMs started for each cell. Default: the preset's.")
    @Nullable
    Integer forks;

    @Option(
            names = "--budget",
            paramLabel = "SECONDS",
            description = "Time for each cell. One that needs more is stopped, and the larger dimensions of its series"
                    + " are dropped. Default: the preset's.")
    @Nullable
    Double budget;

    @Mixin
    FolderOptions place;

    @Option(names = "--dry-run", description = "List the cells and the estimated time; measure and write nothing.")
    boolean dryRun;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path folder = place.folder("jmh-results/", "-" + preset);
        Request request =
                new Request(preset, benchmarks, algorithms, generators, dimensions, backends, seed, forks, budget);
        Shard shard = place.shard();
        PrintWriter err = spec.commandLine().getErr();
        Planner planner = new Planner(jvms, err::println);
        boolean resumes = place.resume && RunRecord.holdsRun(folder);
        RunRecord run = resumes ? RunRecord.read(folder) : planner.plan(request, shard);
        if (resumes) {
            planner.checkResumable(run, FolderOptions.restatesThePlan(spec) ? request : null, place.namedShard());
        }
        if (dryRun) {
            spec.commandLine().getOut().print(RunSummary.forecast(run));
            return ExitCode.DONE;
        }
        if (!resumes) {
            RunFolder.create(folder, run);
        }
        return Output.conclude(spec, Map.of(folder, GridRunner.run(folder, planner, err)), folder);
    }
}
