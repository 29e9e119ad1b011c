package dev.colourful.report;

import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.solver.Algorithm;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The cells that solved the same instances, fastest first. */
public record SolveRanking(SolveCell.Instances instances, List<SolveCell> cells) {
    /** Each algorithm once, on the backend where it was fastest. */
    public List<SolveCell> entrants() {
        Set<Algorithm> seen = new HashSet<>();
        return cells.stream().filter(cell -> seen.add(cell.algorithm())).toList();
    }

    public SolveCell fastest() {
        return cells.get(0);
    }

    /** The time of the second algorithm over that of the first, which needs two. */
    public Estimate lead() {
        return entrants().get(1).over(fastest());
    }

    public Optional<SolveCell> of(Algorithm algorithm) {
        return cells.stream().filter(cell -> cell.algorithm() == algorithm).findFirst();
    }
}
