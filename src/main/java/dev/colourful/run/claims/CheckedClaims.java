package dev.colourful.run.claims;

import dev.colourful.analysis.document.Formats;
import dev.colourful.input.BadInputException;
import dev.colourful.run.store.BackendName;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.Workload;
import dev.colourful.solver.Algorithm;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code run --check} has to decide before it may pass. */
public record CheckedClaims(RunRecord run) {
    /** Refuses a plan in which a claim would pass unseen, since its steps are not measured. */
    public void requireSteps(boolean check) {
        Set<Algorithm> measured =
                judgedCells().map(cell -> Algorithm.stored(cell.algorithm())).collect(Collectors.toSet());
        for (Algorithm claimed : run.statedClaims().algorithms()) {
            if (!measured.contains(claimed)) {
                throw new BadInputException("--claim names " + claimed.id()
                        + ", whose steps this run does not measure; add it with --algorithms and --benchmarks count");
            }
        }
        if (check
                && measured.stream()
                        .allMatch(algorithm -> run.statedClaims().on(algorithm).isEmpty())) {
            throw new BadInputException("--check has nothing to check: this run measures no step that has a claim");
        }
    }

    private Stream<Cell> judgedCells() {
        return run.cells().stream()
                .map(Entry::cell)
                .filter(cell -> cell.benchmark().kind().givesExponent());
    }

    /** Why the check cannot pass, whatever the verdicts that were reached. */
    public Optional<String> gap(ClaimFindings findings) {
        return gap(findings, backend -> true, "")
                .or(() -> uncountedBackends()
                        .flatMap(backend -> gap(findings, backend::equals, " on " + backend).stream())
                        .findFirst());
    }

    /** Such a backend needs verdicts of its own, or it would pass on another's counts. */
    private Stream<String> uncountedBackends() {
        return judgedCells()
                .map(Cell::backend)
                .filter(backend -> run.plans(Workload.COUNT) && !BackendName.isCountable(backend))
                .distinct();
    }

    private Optional<String> gap(ClaimFindings findings, Predicate<String> backends, String where) {
        Set<Algorithm> decided = findings.all().stream()
                .filter(finding -> finding.verdict().isDecided()
                        && backends.test(finding.step().backend()))
                .map(finding -> finding.step().algorithm())
                .collect(Collectors.toSet());
        List<String> undecided = run.statedClaims().algorithms().stream()
                .filter(algorithm -> !decided.contains(algorithm))
                .map(Algorithm::id)
                .toList();
        if (!undecided.isEmpty()) {
            return Optional.of("--check has checked nothing of the claim on " + Formats.listed(undecided)
                    + ", which the run did not decide" + where);
        }
        return decided.isEmpty()
                ? Optional.of("--check has checked nothing" + where + ", since no claim was decided")
                : Optional.empty();
    }
}
