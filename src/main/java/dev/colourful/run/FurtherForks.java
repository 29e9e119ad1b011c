package dev.colourful.run;

import static java.util.Objects.requireNonNullElse;

import dev.colourful.run.claims.ClaimFinding;
import dev.colourful.run.claims.ClaimFindings;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.Plan;
import dev.colourful.run.store.RunFolder;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.Workload;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Gives further forks to the series whose claims are still open, by the rule in the run's plan. */
final class FurtherForks {
    /** The cells that one verdict rests on, and the forks that each is to have. */
    private record Grant(List<Cell> cells, int forks) {
        List<Entry> lacking(RunFolder folder) {
            return cells.stream()
                    .map(folder::entry)
                    .filter(entry -> entry.forks() < forks)
                    .toList();
        }

        /** At the pace of its forks so far, and as if it alone had to start each JVM and make its instances. */
        double seconds(RunFolder folder) {
            List<Entry> lacking = lacking(folder);
            int starts = lacking.stream()
                    .mapToInt(entry -> forks - entry.forks())
                    .max()
                    .orElse(0);
            return starts * Forecast.FORK_START
                    + lacking.stream()
                            .mapToDouble(entry -> (forks - entry.forks()) * secondsOfAFork(folder, entry))
                            .sum();
        }
    }

    private FurtherForks() {}

    /** The cheapest series go first, for as long as the run's time allows. {@code claims} are the folder's own. */
    static void grant(RunFolder folder, ClaimFindings claims) {
        RunRecord run = folder.record();
        Plan.Further rule = run.plan().further();
        if (rule == null) {
            return;
        }
        List<Grant> grants = new ArrayList<>();
        for (ClaimFinding finding : claims.all()) {
            List<Entry> steps = stepCells(run, finding);
            if (steps.isEmpty() || !finding.gainsFromForks()) {
                continue;
            }
            List<Entry> cells = new ArrayList<>(steps);
            Cell first = steps.get(0).cell();
            if (first.benchmark() == Workload.PAIRED) {
                cells.addAll(living(run)
                        .filter(entry -> entry.cell().series().equals(first.yardstickSeries()))
                        .toList());
            }
            if (cells.stream().allMatch(entry -> entry.status() == Status.DONE)) {
                rule.looks()
                        .after(steps.get(0).forks(), finding.verdict())
                        .ifPresent(forks -> grants.add(
                                new Grant(cells.stream().map(Entry::cell).toList(), forks)));
            }
        }
        grants.sort(Comparator.comparingDouble(grant -> grant.seconds(folder)));
        double left = requireNonNullElse(rule.untilSeconds(), Double.POSITIVE_INFINITY) - secondsCommitted(folder);
        for (Grant grant : grants) {
            if (grant.seconds(folder) <= left) {
                left -= grant.seconds(folder);
                grant.lacking(folder).forEach(entry -> folder.set(entry.withForks(grant.forks)));
            }
        }
    }

    private static List<Entry> stepCells(RunRecord run, ClaimFinding finding) {
        return living(run)
                .filter(entry -> run.isOf(finding.series().key(), entry.cell()))
                .toList();
    }

    private static Stream<Entry> living(RunRecord run) {
        return run.cells().stream().filter(entry -> entry.status() == Status.DONE || entry.status() == Status.PENDING);
    }

    private static double secondsOfAFork(RunFolder folder, Entry entry) {
        return entry.seconds() / Math.max(1, folder.forksDone(entry.cell()));
    }

    /** What the run has taken, and what the forks that are planned already will take at the same pace. */
    private static double secondsCommitted(RunFolder folder) {
        return folder.entries().stream()
                .mapToDouble(entry -> entry.status() == Status.PENDING
                        ? entry.forks() * secondsOfAFork(folder, entry)
                        : entry.seconds())
                .sum();
    }
}
