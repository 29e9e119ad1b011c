package dev.colourful.cli;

import dev.colourful.analysis.statistics.Verdict;
import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backends;
import dev.colourful.report.RunSummary;
import dev.colourful.run.GridRunner;
import dev.colourful.run.Inputs;
import dev.colourful.run.InstanceFolder;
import dev.colourful.run.Planner;
import dev.colourful.run.Preset;
import dev.colourful.run.Request;
import dev.colourful.run.Setups;
import dev.colourful.run.claims.CheckedClaims;
import dev.colourful.run.claims.ClaimFindings;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.RunFolder;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.StatedClaims;
import dev.colourful.solver.Algorithm;
import dev.colourful.support.Shard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        sortOptions = false,
        description = "Run a grid of benchmarks, print the claims table and write the report.")
final class RunCommand extends Subcommand {
    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description =
                    "quick (default), standard, reference (the published run) or full. --dry-run estimates the time.")
    Preset preset = Preset.QUICK;

    @Option(
            names = "--benchmarks",
            split = ",",
            paramLabel = "NAME",
            description =
                    "count, clock, paired, lu, cholesky, update, scan, ratio, solveratio, iteration, solve, distribution, api,"
                            + " floor, generate, configure. This list and the next four replace the preset's.")
    List<String> benchmarks = new ArrayList<>();

    @Option(
            names = "--algorithms",
            split = ",",
            paramLabel = "A",
            completionCandidates = Choices.OfAlgorithm.class,
            description = "${COMPLETION-CANDIDATES}.")
    List<String> algorithms = new ArrayList<>();

    @Option(names = "--generators", split = ",", paramLabel = "G", description = "G1 to G6.")
    List<String> generators = new ArrayList<>();

    @Option(
            names = "--dimensions",
            split = ",",
            paramLabel = "D",
            description = "From 2. A verdict needs two that span a factor of 2, or four on the clock.")
    List<String> dimensions = new ArrayList<>();

    @Option(
            names = "--backends",
            split = ",",
            paramLabel = "B",
            completionCandidates = Choices.OfBackend.class,
            description = "${COMPLETION-CANDIDATES}.")
    List<String> backends = new ArrayList<>();

    @Option(
            names = "--backend-threads",
            split = ",",
            paramLabel = "N",
            description =
                    "The threads of the libraries that have them; give several counts to compare them. Default: 1.")
    List<Integer> threads = new ArrayList<>();

    @Option(
            names = "--instances",
            paramLabel = "FOLDER",
            description =
                    "Time the algorithms on the CSV and .npy files in this folder, in place of the preset's grid.")
    @Nullable
    Path instances;

    @Option(names = "--angle", paramLabel = "RADIANS", description = "The tube's angle in G2 and G3. Default: pi/6.")
    @Nullable
    Double angle;

    @Option(names = "--spread", paramLabel = "RADIANS", description = "The polar angle in G6. Default: 0.03/d.")
    @Nullable
    Double spread;

    @Option(
            names = "--jvm",
            paramLabel = "PATH",
            description = "A java launcher or a JDK's home; repeat it to compare JVMs. Default: this one.")
    List<Path> jvms = new ArrayList<>();

    @Option(
            names = "--jvm-args",
            paramLabel = "'OPTIONS'",
            description = "Options for the forks; repeat it to compare them, with '' for none. Each JVM gets each set.")
    List<String> jvmArgs = new ArrayList<>();

    @Option(
            names = "--blas",
            paramLabel = "NAME|PATH",
            description =
                    "The system BLAS of the backend netlib: openblas, mkl, flexiblas, blis, accelerate, reference,"
                            + " or its file or folder; repeat it to compare them. Default: the system's own choice.")
    List<String> blas = new ArrayList<>();

    @Option(
            names = "--claim",
            split = ",",
            paramLabel = "A=K",
            description =
                    "Judge these exponents in place of the built-in ones, as in A2=4,A6=3; 'A1>=3' is a lower bound.")
    List<String> claims = new ArrayList<>();

    @Option(
            names = "--check",
            description =
                    "Exit with 1 if a claim is refuted, and with 2 if no claim is decided, or one that --claim names stays open.")
    boolean check;

    @Option(names = "--seed", paramLabel = "S", description = "Decides every instance. Default: 1.")
    long seed = 1;

    @Option(
            names = "--forks",
            paramLabel = "N",
            description =
                    "A fixed number of forks for each cell. Default: the preset's, and more for claims that are open.")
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
        Path folder = place.folder("jmh-results/", "-" + (instances == null ? preset : "instances"));
        InstanceFolder files = instances == null ? null : InstanceFolder.read(instances, this::tell);
        Request request = new Request(
                preset,
                benchmarks,
                algorithms,
                generators,
                dimensions,
                backends,
                seed,
                forks,
                budget,
                new Inputs(threads, files, angle, spread));
        Shard shard = place.shard();
        StatedClaims stated = StatedClaims.ofUser(claims);
        warnOfRefusedProviders();
        Setups setups = new Setups(jvms, jvmArgs, blas);
        if (instances != null) {
            setups.readInstancesFrom(instances);
        }
        Planner planner = new Planner(setups, this::tell);
        boolean resumes = place.resume && RunRecord.holdsRun(folder);
        // A backend that is named and missing gives these causes itself.
        if (backends.isEmpty() && !resumes) {
            Backends.refusedProviders().forEach(this::warn);
        }
        RunRecord run = resumes ? RunRecord.read(folder) : planner.plan(request, shard);
        if (resumes) {
            InstanceFolder.requireSame(run.plan(), files);
            planner.checkResumable(run, FolderOptions.restatesThePlan(spec) ? request : null, place.namedShard());
        }
        if (!claims.isEmpty()) {
            run = run.judging(stated);
        }
        run = run.judging(run.statedClaims().withThoseOfProviders());
        if (run.shardCount() == 1) {
            new CheckedClaims(run).requireSteps(check);
        }
        // A rule that has left the class path since the run began would fail every fork.
        run.cells(Entry.Status.PENDING).stream()
                .map(entry -> entry.cell().algorithm())
                .filter(name -> !name.isEmpty())
                .forEach(Algorithm::named);
        if (dryRun) {
            RunFolder stored = resumes ? RunFolder.open(folder) : null;
            RunRecord listed = stored == null ? run : stored.record();
            out().print(RunSummary.forecast(listed, stored == null ? cell -> 0 : stored::forksDone));
            return ExitCode.DONE;
        }
        if (!resumes) {
            RunFolder.create(folder, run);
        }
        RunRecord done = GridRunner.run(folder, setups, run.statedClaims(), err());
        int code = conclude(Map.of(folder, done), folder);
        return check && code == ExitCode.DONE ? checked(ClaimFindings.read(folder), done) : code;
    }

    private int checked(ClaimFindings findings, RunRecord run) {
        new CheckedClaims(run).gap(findings).ifPresent(gap -> {
            if (findings.refuted().isEmpty()) {
                throw new BadInputException(gap);
            }
            note(gap);
        });
        long open = findings.with(Verdict.Kind.INCONCLUSIVE).size();
        if (open > 0) {
            note("--check passes over " + open + " of " + findings.all().size() + " verdicts, which are inconclusive");
        }
        return findings.refuted().isEmpty() ? ExitCode.DONE : ExitCode.NO;
    }
}
