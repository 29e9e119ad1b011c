package dev.colourful.benchmark;

import dev.colourful.problem.Check;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Holds every distinct answer of the timed solves, to be checked when the clock has stopped. */
final class Answers {
    private final List<Configuration> pool;
    private final List<List<Solution>> kept = new ArrayList<>();

    Answers(List<Configuration> pool) {
        this.pool = pool;
        pool.forEach(instance -> kept.add(new ArrayList<>()));
    }

    /** O(d): solving an instance again gives the same answer, which need not be held twice. */
    void keep(int instance, Outcome outcome) {
        Solution solution = outcome.solution().orElse(null);
        if (solution == null) {
            throw new CellStopped(outcome.algorithm() + " ended as " + outcome.status() + ": " + outcome.message());
        }
        if (!kept.get(instance).contains(solution)) {
            kept.get(instance).add(solution);
        }
    }

    void checkAll() {
        for (int instance = 0; instance < pool.size(); instance++) {
            for (Solution solution : kept.get(instance)) {
                check(pool.get(instance), solution);
            }
            kept.get(instance).clear();
        }
    }

    private static void check(Configuration configuration, Solution solution) {
        int[] points = solution.points();
        double[][] chosen = new double[points.length][];
        Arrays.setAll(chosen, colour -> configuration.point(colour, points[colour]));
        Check.fault(chosen, new double[configuration.dimension()], solution.weights())
                .ifPresent(fault -> {
                    throw new IllegalStateException("a timed solve gave a wrong answer: " + fault);
                });
    }
}
