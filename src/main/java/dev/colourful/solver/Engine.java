package dev.colourful.solver;

import static java.util.Objects.requireNonNull;

import dev.colourful.linalg.Backend;
import dev.colourful.linalg.Backends;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Points;
import dev.colourful.problem.Solution;
import dev.colourful.problem.Status;
import dev.colourful.problem.Termination;
import dev.colourful.solver.search.FallbackSearch;
import dev.colourful.solver.search.SearchMode;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** The one loop that drives every rule. Internal; {@link Solver} is its public face. */
public final class Engine {
    private static final int FEW_COLOURS = 256;

    private Engine() {}

    /** Solves points toward the solver's target, and hands the watcher a live count of the steps and nodes. */
    public static Outcome solve(Points points, Solver solver, Consumer<LongSupplier> watcher) {
        double[] target = solver.settings.target != null ? solver.settings.target : new double[points.dimension()];
        PivotState walk = walk(Configuration.over(points, target), solver.settings);
        watcher.accept(() -> walk.run.steps + walk.run.nodes);
        return solve(walk);
    }

    public static Outcome solve(Points points, Solver solver) {
        return solve(points, solver, steps -> {});
    }

    /** Solves a configuration, whose target is already at 0; the solver's own target is not used. */
    public static Outcome solve(Configuration configuration, Solver solver) {
        return solve(walk(configuration, solver.settings));
    }

    private static PivotState walk(Configuration configuration, Settings settings) {
        return new PivotState(configuration, settings, backend(settings, configuration));
    }

    private static Backend backend(Settings settings, Configuration configuration) {
        if (settings.backend != null) {
            return Backends.load(settings.backend);
        }
        // With too few colours nothing is factored, so no large library is worth loading.
        int dimension = Math.min(configuration.dimension(), Math.max(configuration.colours(), FEW_COLOURS));
        return settings.algorithm == Algorithm.AUTO
                ? Backends.pickForFewFactorisations(dimension)
                : Backends.pick(dimension);
    }

    private static Outcome solve(PivotState walk) {
        Settings settings = walk.settings;

        // auto is quick and checks what it scans, so the rest can wait, unless somebody watches the path.
        if (settings.algorithm != Algorithm.AUTO || settings.listener != null) {
            walk.configuration.check(settings.threads);
        }
        walk.configuration.checkDuring(settings.threads, () -> run(walk));
        SolveCounters run = walk.run;
        if (walk.configuration.pointAtTarget().length > 0) {
            // The same answer however late the point was met.
            run.reopen();
            run.iterations = 0;
            run.steps = 0;
            start(walk);
        }
        Termination ending = requireNonNull(run.ending());
        // A lifting's solution is checked by its maker, in the coordinates that it stands for.
        if (ending.solution() == null || !(walk.configuration.source() instanceof Points.Priced)) {
            ending = checkOrSearch(walk, ending);
        }
        return ending.outcome(settings.algorithm.id(), walk.backend.id(), run.iterations, run.steps, run.nodes);
    }

    private static Termination checkOrSearch(PivotState walk, Termination first) {
        SolveCounters run = walk.run;
        run.reopen();
        boolean searches = walk.settings.algorithm == Algorithm.AUTO || walk.settings.searchMode != SearchMode.BUDGETED;
        Termination ending = new FallbackSearch(walk.configuration, walk.settings.searchMode, run::mayVisit)
                .decide(first, searches, () -> requireNonNull(run.ending()));
        Solution solution = ending.solution();
        if (solution != null && !Arrays.equals(solution.points(), walk.simplex.chosen())) {
            // The search moves to its simplex as one iteration.
            run.iterations++;
            if (walk.settings.listener != null) {
                walk.settings.listener.visit(run.iterations, solution.points(), 0);
            }
        }
        return ending;
    }

    private static void run(PivotState walk) {
        start(walk);
        if (walk.run.ended()) {
            report(walk, 1);
        } else {
            try (Rule rule = walk.settings.algorithm.rule(walk)) {
                drive(rule);
            }
        }
    }

    static void drive(Rule rule) {
        SolveCounters run = rule.run;
        while (true) {
            if (!run.ended()) {
                rule.test();
            }
            if (rule.walk.settings.listener != null) {
                report(rule.walk, rule.distance());
            }
            if (!run.mayIterate()) {
                return;
            }
            rule.iterate();
            run.iterations++;
        }
    }

    private static void report(PivotState walk, double distance) {
        Listener listener = walk.settings.listener;
        if (listener != null) {
            Termination ending = walk.run.ending();
            boolean solved = ending != null && ending.status() == Status.SOLVED;
            listener.visit(walk.run.iterations, walk.simplex.chosen().clone(), solved ? 0 : distance);
        }
    }

    /** Chooses the first simplex, and ends the runs that need no rule. */
    static void start(PivotState walk) {
        Configuration configuration = walk.configuration;
        int[] start = walk.settings.start;
        walk.simplex.chooseAll(start != null ? checked(start, configuration) : new int[configuration.colours()]);
        if (solveByPointAtTarget(walk)) {
            return;
        }
        if (walk.n < walk.simplex.order() && walk.settings.algorithm != Algorithm.AUTO) {
            walk.run.end(Termination.tooFewColours(configuration));
            return;
        }
        walk.standAtFirstVertex();
        if (walk.settings.sweepStart) {
            for (int c = 1; c < walk.n && walk.run.mayStep(); c++) {
                walk.take(c, walk.pricing.best(c, walk.point));
            }
            // As in the paper, only the simplex is passed on, not the point.
            walk.standAtFirstVertex();
            walk.run.steps = 0;
        }
    }

    /** Such a point cannot be scaled to the sphere, and need not be. */
    private static boolean solveByPointAtTarget(PivotState walk) {
        int[] place = walk.configuration.pointAtTarget();
        if (place.length == 0) {
            return false;
        }
        walk.simplex.choose(place[0], place[1]);
        double[][] offsets = new double[walk.configuration.colours()][];
        double[] weights = new double[offsets.length];
        offsets[place[0]] = walk.configuration.point(place[0], place[1]);
        weights[place[0]] = 1;
        return walk.run.end(Termination.solved(walk.configuration.target(), walk.simplex.chosen(), offsets, weights));
    }

    private static int[] checked(int[] start, Configuration configuration) {
        if (start.length != configuration.colours()) {
            throw new IllegalArgumentException(
                    "the start names " + start.length + " points for " + configuration.colours() + " colours");
        }
        for (int c = 0; c < start.length; c++) {
            if (start[c] < 0 || start[c] >= configuration.size(c)) {
                throw new IllegalArgumentException("the start names point " + (start[c] + 1L) + " of colour " + (c + 1)
                        + ", which has " + configuration.size(c) + " (counting from 1)");
            }
        }
        return start;
    }
}
