package dev.colourful.solver;

import static java.util.Objects.requireNonNull;

import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backend;
import dev.colourful.linalg.Backends;
import dev.colourful.linalg.Kernels;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Cutoff;
import dev.colourful.problem.InputCheck;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Points;
import dev.colourful.problem.Solution;
import dev.colourful.problem.Status;
import dev.colourful.problem.Termination;
import dev.colourful.solver.rule.PivotRule;
import dev.colourful.solver.search.FallbackSearch;
import dev.colourful.solver.search.SearchMode;
import dev.colourful.solver.simplex.Wolfe;
import dev.colourful.solver.state.PivotState;
import dev.colourful.solver.state.SolveControl;
import java.util.Arrays;

/** One solve: checks the input, runs the rule, then checks its answer or searches. Internal; users call {@link Solver}. */
public final class Engine {
    private static final int FEW_COLOURS = 256;

    private final Configuration configuration;
    private final Settings settings;
    private final PivotState state;
    private final SolveControl control;

    /** For points and the solver's target. It must be made on the thread that will solve. */
    public Engine(Points points, Solver solver) {
        this(Configuration.over(points, solver.settings.targetOrOrigin(points.dimension())), solver);
        configuration.cutoff().watch(control::isCutShort);
    }

    /** For a configuration, whose target is already at 0; the solver's own target is not used. */
    public Engine(Configuration configuration, Solver solver) {
        this.configuration = configuration;
        settings = solver.settings;
        state = new PivotState(configuration, backend(), settings.limits(), settings.threads, settings.seed);
        control = state.control;
    }

    private Backend backend() {
        if (settings.backend != null) {
            return Backends.load(settings.backend);
        }
        // With too few colours nothing is factored, so no large library is worth loading.
        int dimension = Math.min(configuration.dimension(), Math.max(configuration.colours(), FEW_COLOURS));
        return settings.algorithm == Algorithm.AUTO
                ? Backends.pickForFewFactorisations(dimension)
                : Backends.pick(dimension);
    }

    /** The pivots and nodes so far, for another thread to show as progress. */
    public long steps() {
        return control.pivots + control.nodes;
    }

    /** To be called once. */
    public Outcome solve() {
        InputCheck input = configuration.inputCheck();
        try {
            if (settings.algorithm == Algorithm.AUTO && settings.listener == null) {
                // auto checks the points that it scans, so the rest can be checked while it runs.
                input.runDuring(settings.threads, this::runRule);
            } else {
                input.run(settings.threads);
                runRule();
            }
        } catch (Cutoff.Reached e) {
            // The control has ended the solve at its limit, unless it had an answer already.
        }
        if (configuration.pointAtTarget().length > 0) {
            // Start again, so that the answer is the same however late that point was met.
            control.reopen();
            control.iterations = 0;
            control.pivots = 0;
            start();
        }
        Termination termination = requireNonNull(control.termination());
        // A lifting's solution is checked by its maker, in the coordinates that it stands for.
        if (termination.solution() == null || !(configuration.source() instanceof Points.Priced)) {
            termination = checkOrSearch(termination);
        }
        if (input.isPending()) {
            termination = termination.remarking("; the solve was cut short before every point was checked");
        }
        return termination.outcome(
                settings.algorithm.id(), state.backend.id(), control.iterations, control.pivots, control.nodes);
    }

    private void runRule() {
        start();
        Listener listener = settings.listener;
        if (control.ended()) {
            if (listener != null) {
                report(listener, 1);
            }
            return;
        }
        try (state) {
            settings.algorithm.parts().equip(state, null);
            Runnable afterTest = listener == null ? () -> {} : () -> report(listener, distance());
            drive(settings.algorithm.rule(state), state, afterTest);
        }
    }

    /** The one loop that drives every rule, from the present simplex until the solve ends. */
    public static void drive(PivotRule rule, PivotState state, Runnable afterTest) {
        while (true) {
            if (!state.control.ended()) {
                rule.test(state);
            }
            afterTest.run();
            if (!state.control.mayIterate()) {
                return;
            }
            rule.iterate(state);
            state.control.iterations++;
        }
    }

    /** Takes the first simplex, and ends the solves that need no rule. */
    private void start() {
        int[] given = settings.start;
        state.startWasGiven = given != null;
        state.place(given != null ? checked(given) : new int[configuration.colours()]);
        if (solveByPointAtTarget()) {
            return;
        }
        if (state.n < state.simplex.order() && settings.algorithm != Algorithm.AUTO) {
            control.end(Termination.tooFewColours(configuration));
            return;
        }
        state.moveToFirstVertex();
        if (settings.sweepStart) {
            for (int c = 1; c < state.n && state.mayContinue(); c++) {
                state.pivotOn(c, state.leastPoint(c, state.point));
            }
            // As in the paper, only the simplex is passed on, not the point.
            state.moveToFirstVertex();
            control.pivots = 0;
        }
    }

    private int[] checked(int[] start) {
        if (start.length != configuration.colours()) {
            throw new BadInputException(
                    "the start names " + start.length + " points for " + configuration.colours() + " colours");
        }
        for (int c = 0; c < start.length; c++) {
            if (start[c] < 0 || start[c] >= configuration.size(c)) {
                throw new BadInputException("the start names point " + (start[c] + 1L) + " of colour " + (c + 1)
                        + ", which has " + configuration.size(c) + " (counting from 1)");
            }
        }
        return start;
    }

    /** A point at the target is a solution by itself, and cannot be scaled to the sphere. */
    private boolean solveByPointAtTarget() {
        int[] place = configuration.pointAtTarget();
        if (place.length == 0) {
            return false;
        }
        state.simplex.choose(place[0], place[1]);
        double[][] offsets = new double[configuration.colours()][];
        double[] weights = new double[offsets.length];
        offsets[place[0]] = configuration.point(place[0], place[1]);
        weights[place[0]] = 1;
        return control.end(Termination.solved(configuration.target(), state.simplex.chosen(), offsets, weights));
    }

    private Termination checkOrSearch(Termination first) {
        control.reopen();
        boolean searches = settings.algorithm == Algorithm.AUTO || settings.searchMode != SearchMode.BUDGETED;
        FallbackSearch search = new FallbackSearch(
                configuration, settings.searchMode, control::mayVisit, () -> requireNonNull(control.termination()));
        Termination termination = search.decide(first, searches);
        Solution solution = termination.solution();
        if (solution != null && !Arrays.equals(solution.points(), state.simplex.chosen())) {
            // The search moves to its simplex as one iteration.
            control.iterations++;
            if (settings.listener != null) {
                settings.listener.visit(control.iterations, solution.points(), 0);
            }
        }
        return termination;
    }

    /** The distance from 0 to p, or to the simplex for an algorithm that carries no point. */
    private double distance() {
        if (settings.algorithm.carriesAPoint()) {
            return state.distance();
        }
        double[] nearest = new double[state.point.length];
        new Wolfe(state.simplex).find(new double[state.n], nearest);
        return Math.sqrt(Kernels.dot(nearest, nearest));
    }

    private void report(Listener listener, double distance) {
        Termination termination = control.termination();
        boolean solved = termination != null && termination.status() == Status.SOLVED;
        listener.visit(control.iterations, state.simplex.chosen().clone(), solved ? 0 : distance);
    }
}
