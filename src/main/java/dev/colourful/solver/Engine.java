package dev.colourful.solver;

import static java.util.Objects.requireNonNull;

import dev.colourful.linalg.Backend;
import dev.colourful.linalg.Backends;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Ending;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Status;

/** The one loop that drives every rule. Internal; {@link Solver} is its public face. */
public final class Engine {
    private Engine() {}

    /** Solves a configuration, whose target is already at 0; the solver's own target is not used. */
    public static Outcome solve(Configuration configuration, Solver solver) {
        Settings settings = solver.settings;
        Backend backend =
                settings.backend != null ? Backends.load(settings.backend) : Backends.pick(configuration.dimension());
        Walk walk = new Walk(configuration, settings, backend);
        start(walk);
        if (walk.run.ended()) {
            report(walk, 1);
        } else {
            try (Rule rule = settings.algorithm.rule(walk)) {
                drive(rule);
            }
        }
        Run run = walk.run;
        return requireNonNull(run.ending()).outcome(settings.algorithm.id(), backend.id(), run.iterations, run.steps);
    }

    static void drive(Rule rule) {
        Run run = rule.run;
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

    private static void report(Walk walk, double distance) {
        Listener listener = walk.settings.listener;
        if (listener != null) {
            Ending ending = walk.run.ending();
            boolean solved = ending != null && ending.status() == Status.SOLVED;
            listener.visit(walk.run.iterations, walk.simplex.chosen().clone(), solved ? 0 : distance);
        }
    }

    /** Chooses the first simplex, and ends the runs that need no rule. */
    static void start(Walk walk) {
        Configuration configuration = walk.configuration;
        if (walk.settings.start != null) {
            walk.simplex.chooseAll(checked(walk.settings.start, configuration));
        }
        if (solveByPointAtTarget(walk)) {
            return;
        }
        if (walk.n < walk.simplex.order() && walk.settings.algorithm != Algorithm.AUTO) {
            walk.run.end(Ending.tooFewColours(configuration));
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
    private static boolean solveByPointAtTarget(Walk walk) {
        Configuration configuration = walk.configuration;
        for (int c = 0; c < configuration.colours(); c++) {
            int point = configuration.colour(c).pointAtTarget();
            if (point >= 0) {
                walk.simplex.choose(c, point);
                double[] weights = new double[configuration.colours()];
                weights[c] = 1;
                return walk.run.end(Ending.solved(configuration, walk.simplex.chosen(), weights));
            }
        }
        return false;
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
