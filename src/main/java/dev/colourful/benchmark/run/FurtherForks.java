package dev.colourful.benchmark.run;

import static java.util.Objects.requireNonNullElse;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.Verdict;
import dev.colourful.benchmark.run.store.Cell;
import dev.colourful.benchmark.run.store.Entry;
import dev.colourful.benchmark.run.store.Entry.Status;
import dev.colourful.benchmark.run.store.Plan;
import dev.colourful.benchmark.run.store.RunFolder;
import dev.colourful.benchmark.run.store.RunRecord;
import dev.colourful.benchmark.run.store.Workload;
import dev.colourful.solver.Algorithm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Gives further forks to the paired series whose claims are still open, by the rule in the run's plan. */
final class FurtherForks {
    /** The cells of one series, and the forks that each is to have. */
    private record Grant(List<Entry> cells, int forks) {
        /** At the pace of its forks so far, and as if it alone had to start each JVM and make its instances. */
        double seconds() {
            double each = cells.stream()
                    .mapToDouble(cell -> cell.seconds() / cell.forks())
                    .sum();
            return (forks - cells.get(0).forks()) * (each + Forecast.FORK_START);
        }
    }

    private FurtherForks() {}

    /** The cheapest series go first, for as long as the run's time allows. {@code results} are the folder's own. */
    static void grant(RunFolder folder, Results results) {
        RunRecord run = folder.record();
        Plan.Further rule = run.plan().further();
        if (rule == null) {
            return;
        }
        Map<Cell.SeriesKey, List<Entry>> bySeries = run.cells().stream()
                .filter(entry -> entry.cell().benchmark() == Workload.PAIRED)
                .filter(entry -> entry.status() == Status.DONE || entry.status() == Status.PENDING)
                .collect(
                        Collectors.groupingBy(entry -> entry.cell().series(), LinkedHashMap::new, Collectors.toList()));
        List<Grant> grants = new ArrayList<>();
        for (List<Entry> cells : bySeries.values()) {
            if (cells.stream().allMatch(entry -> entry.status() == Status.DONE)) {
                verdict(run, cells.get(0).cell(), results)
                        .flatMap(verdict -> rule.looks().after(cells.get(0).forks(), verdict))
                        .ifPresent(forks -> grants.add(new Grant(cells, forks)));
            }
        }
        grants.sort(Comparator.comparingDouble(Grant::seconds));
        double left = requireNonNullElse(rule.untilSeconds(), Double.POSITIVE_INFINITY) - secondsCommitted(folder);
        for (Grant grant : grants) {
            left -= grant.seconds();
            if (left >= 0) {
                grant.cells.forEach(entry -> folder.set(entry.withForks(grant.forks)));
            }
        }
    }

    /** Empty if nothing is claimed, or if no number of forks could decide the claim. */
    private static Optional<Verdict> verdict(RunRecord run, Cell cell, Results results) {
        Algorithm algorithm = Algorithm.named(cell.algorithm());
        Results own = results.where(
                subject -> subject.benchmark().equals(cell.benchmark().jmhName())
                        && subject.jvm().equals(run.resultsName(cell.jvm()))
                        && subject.param("algorithm").equals(cell.algorithm())
                        && subject.param("generator").equals(cell.generator())
                        && subject.param("backend").equals(cell.backend()));
        return Series.group(own.measurements(), "dimension").stream()
                .filter(StepExponent::isPaired)
                .map(Fit::new)
                .filter(fit -> Verdict.obstacle(fit).isEmpty())
                .findFirst()
                .flatMap(fit -> run.statedClaims()
                        .on(algorithm)
                        .map(claim -> StepExponent.judge(
                                fit, algorithm.yardstick(), claim, run.plan().confidence()))
                        .map(StepExponent::verdict));
    }

    /** What the run has taken, and what the forks that are planned already will take at the same pace. */
    private static double secondsCommitted(RunFolder folder) {
        return folder.entries().stream()
                .mapToDouble(entry -> entry.seconds()
                        * (entry.status() == Status.PENDING
                                ? (double) entry.forks() / Math.max(1, folder.forksDone(entry.cell()))
                                : 1))
                .sum();
    }
}
