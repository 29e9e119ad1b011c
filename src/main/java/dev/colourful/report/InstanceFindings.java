package dev.colourful.report;

import dev.colourful.analysis.Counter;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.benchmark.SolveBenchmark;
import dev.colourful.benchmark.check.CellStopped;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.JvmNames;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.Workload;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What each algorithm made of each of a user's instances, and the performance profiles of Dolan and Moré. */
public record InstanceFindings(List<Attempt> attempts, Map<String, Double> rhoByInstance) {
    private static final String SOLVED = dev.colourful.problem.Status.SOLVED.toString();

    /**
     * One solver on one instance.
     *
     * @param solver the algorithm, with its backend and JVM where the run has several
     * @param status that of the solve, or else that of a cell which has no solve to show
     * @param seconds of a solve that did not end in a solution, this is the time until it ended, and has no interval
     */
    public record Attempt(
            Cell cell, String jvm, String solver, String status, double iterations, double steps, Estimate seconds) {
        public boolean solved() {
            return status.equals(SOLVED);
        }
    }

    /** An attempt's cost over the least that any solver had on its instance. */
    public record Ratio(Attempt attempt, double overBest) {}

    static InstanceFindings of(Results results, @Nullable RunRecord run, JvmNames jvms) {
        if (run == null) {
            return new InstanceFindings(List.of(), Map.of());
        }
        List<Entry> entries = run.cells().stream()
                .filter(entry -> !entry.cell().instance().isEmpty())
                .toList();
        boolean severalBackends =
                entries.stream().map(entry -> entry.cell().backend()).distinct().count() > 1;
        Map<String, List<Measurement>> byInstance = Workload.INSTANCE.in(results).measurements().stream()
                .collect(Collectors.groupingBy(cell -> cell.key().param("instance")));
        List<Attempt> attempts = new ArrayList<>();
        for (Entry entry : entries) {
            Cell cell = entry.cell();
            String jvm = jvms.all().get(cell.jvm() - 1);
            String solver = cell.algorithm()
                    + (severalBackends ? " on " + cell.backend() : "")
                    + (jvm.isEmpty() ? "" : " with " + jvm);
            Optional<Measurement> timed = byInstance.getOrDefault(cell.instance(), List.of()).stream()
                    .filter(measured -> run.isOf(measured.key(), cell))
                    .findFirst();
            attempts.add(attempt(entry, jvm, solver, timed));
        }
        attempts.sort(Comparator.comparing(attempt -> attempt.cell.instance()));
        return new InstanceFindings(
                attempts, Objects.requireNonNullElse(run.plan().rho(), Map.of()));
    }

    private static Attempt attempt(Entry entry, String jvm, String solver, Optional<Measurement> timed) {
        CellStopped.Unsolved unsolved = entry.unsolved();
        if (unsolved != null) {
            return new Attempt(
                    entry.cell(),
                    jvm,
                    solver,
                    unsolved.status(),
                    (double) unsolved.iterations(),
                    (double) unsolved.steps(),
                    new Estimate(unsolved.seconds(), Double.NaN, Double.NaN));
        }
        return timed.filter(cell -> entry.status() == Status.DONE || entry.status() == Status.PENDING)
                .map(cell -> new Attempt(
                        entry.cell(),
                        jvm,
                        solver,
                        SOLVED,
                        count(SolveBenchmark.ITERATIONS, cell),
                        count(SolveBenchmark.PIVOTS, cell),
                        cell.time()))
                .orElseGet(() -> new Attempt(
                        entry.cell(), jvm, solver, entry.status().toString(), Double.NaN, Double.NaN, Estimate.NONE));
    }

    /** A start that is a solution takes none. */
    private static double count(Counter counter, Measurement cell) {
        double mean = counter.in(cell);
        return Double.isNaN(mean) ? 0 : Math.rint(mean);
    }

    public long instances() {
        return attempts.stream()
                .map(attempt -> attempt.cell.instance())
                .distinct()
                .count();
    }

    /** For each solver, the ratios of the instances that it solved, rising. Its profile is their distribution. */
    public Map<String, List<Ratio>> profiles(ToDoubleFunction<Attempt> cost) {
        Map<String, Double> best = attempts.stream()
                .filter(Attempt::solved)
                .collect(Collectors.toMap(attempt -> attempt.cell.instance(), cost::applyAsDouble, Math::min));
        Map<String, List<Ratio>> profiles = new LinkedHashMap<>();
        for (Attempt attempt : attempts) {
            List<Ratio> ratios = profiles.computeIfAbsent(attempt.solver, solver -> new ArrayList<>());
            if (attempt.solved()) {
                ratios.add(new Ratio(
                        attempt, cost.applyAsDouble(attempt) / best.getOrDefault(attempt.cell.instance(), Double.NaN)));
            }
        }
        profiles.values().forEach(ratios -> ratios.sort(Comparator.comparingDouble(Ratio::overBest)));
        return profiles;
    }
}
