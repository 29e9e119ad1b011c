package dev.colourful.cli;

import dev.colourful.cli.answers.AnswerJson;
import dev.colourful.cli.answers.AnswerPlot;
import dev.colourful.cli.answers.AnswerText;
import dev.colourful.files.Instance;
import dev.colourful.files.WrittenNumbers;
import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backends;
import dev.colourful.problem.Heap;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Status;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.Engine;
import dev.colourful.solver.Listener;
import dev.colourful.solver.Solver;
import dev.colourful.support.Ticker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        sortOptions = false,
        description = "Pick one point of each colour so that their hull holds the target.")
final class SolveCommand extends InstanceCommand {
    enum Init {
        FIRST,
        SWEEP
    }

    @Option(
            names = "--complete",
            description = "Search until there is a solution, or a proof that none exists. Default: a short search.")
    boolean complete;

    @Option(
            names = "--exact",
            description =
                    "The same, and accept only a solution that is proved. Default: prove it where the data is whole numbers.")
    boolean exact;

    @Option(
            names = "--algorithm",
            paramLabel = "A",
            completionCandidates = Choices.OfAlgorithm.class,
            description = "${COMPLETION-CANDIDATES}. Default: auto.")
    String algorithm = "auto";

    @Option(
            names = "--backend",
            paramLabel = "B",
            completionCandidates = Choices.OfBackend.class,
            description = "${COMPLETION-CANDIDATES}. Default: picked by size.")
    @Nullable
    String backend;

    @Option(names = "--start", split = ",", paramLabel = "N", description = "Each colour's first point, from 1.")
    int @Nullable [] start;

    @Option(
            names = "--init",
            paramLabel = "first|sweep",
            description = "sweep starts from the simplex that one pivot on each colour but the first reaches.")
    Init init = Init.FIRST;

    @Option(
            names = "--max-iterations",
            paramLabel = "N",
            description =
                    "Stop after so many, the search's nodes included. Default: 10 million, and any number of nodes.")
    @Nullable
    Long maxIterations;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    GeneratorOptions.InPlaceOfFile generated;

    @Option(names = "--json", description = "Print the answer as JSON, which verify reads.")
    boolean json;

    @Option(names = "--trace", description = "Print each simplex and its distance; on standard error with --json.")
    boolean trace;

    @Option(
            names = "--plot",
            paramLabel = "IMAGE",
            description = "Draw the answer (d = 2) or the convergence, as SVG or PNG by the name's ending.")
    @Nullable
    Path image;

    @Option(names = "--force", description = "Let --plot replace a file.")
    boolean force;

    @Override
    public Integer call() throws IOException {
        AnswerPlot plot = image == null ? null : new AnswerPlot(image, force);
        if (image != null && Files.exists(image) && Files.exists(file) && Files.isSameFile(image, file)) {
            throw new BadInputException(image + " is the instance; give the plot another name");
        }
        Solver solver = watched(solver(), plot);
        if (Algorithm.named(algorithm) != Algorithm.AUTO) {
            warnOfRefusedProviders();
        }
        WrittenNumbers written = new WrittenNumbers(exact);
        double[] given = target(written);
        IntToLongFunction workspace = d -> Heap.workspaceBytes(d + 1, d) + (exact ? Heap.proofBytes(d) : 0);
        Instance instance = generated.open(this, threads, workspace, written);
        double[] target = instance.target(given);
        Outcome outcome = instance.read(() -> solve(instance, solver.withTarget(target)));
        if (json) {
            AnswerJson.write(out(), instance, target, outcome, written);
        } else {
            out().print(AnswerText.of(instance, outcome, written));
        }
        if (plot != null) {
            plot.write(instance, target, outcome);
        }
        return outcome.status() == Status.SOLVED ? ExitCode.DONE : ExitCode.NO;
    }

    private Outcome solve(Instance instance, Solver solver) {
        Engine engine = new Engine(instance.source(), solver);
        if (trace) {
            return engine.solve();
        }
        Ticker ticker = new Ticker(err(), () -> "solving, pivot " + engine.steps());
        try (ticker) {
            return engine.solve();
        }
    }

    private Solver solver() {
        Solver solver =
                Solver.create().withAlgorithm(algorithm).withThreads(threads).withSeed(generated.seed);
        if (backend != null) {
            solver = solver.withBackend(backend);
            Backends.refusedProviders().forEach(this::warn);
        }
        if (complete || exact) {
            solver = exact ? solver.withExactCheck() : solver.withCompleteSearch();
        }
        if (start != null) {
            solver = solver.withStart(
                    Arrays.stream(start).map(point -> point - 1).toArray());
        }
        if (maxIterations != null) {
            solver = solver.withIterationLimit(maxIterations);
        }
        Duration time = timeLimit();
        if (time != null) {
            solver = solver.withTimeLimit(time);
        }
        return init == Init.SWEEP ? solver.withSweepStart() : solver;
    }

    /** A listener makes the solver measure distances, so there is none unless one is needed. */
    private Solver watched(Solver solver, @Nullable AnswerPlot plot) {
        List<Listener> listeners = new ArrayList<>();
        if (trace) {
            listeners.add(AnswerText.trace(json ? err() : out()));
        }
        if (plot != null) {
            listeners.add(plot);
        }
        return listeners.isEmpty()
                ? solver
                : solver.withListener((iteration, points, distance) ->
                        listeners.forEach(listener -> listener.visit(iteration, points, distance)));
    }
}
