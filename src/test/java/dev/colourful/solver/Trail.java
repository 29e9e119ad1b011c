package dev.colourful.solver;

import dev.colourful.problem.Configuration;
import dev.colourful.problem.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A solve with the simplices that it visited, written as in the paper: "1,3,2,2", counting from 1. */
public record Trail(Outcome outcome, List<String> simplices) {
    public static Trail of(Configuration instance, Solver solver) {
        List<String> simplices = new ArrayList<>();
        Outcome outcome = new Engine(
                        instance,
                        solver.withListener((iteration, points, distance) -> simplices.add(Arrays.stream(points)
                                .mapToObj(point -> String.valueOf(point + 1))
                                .collect(Collectors.joining(",")))))
                .solve();
        return new Trail(outcome, simplices);
    }
}
