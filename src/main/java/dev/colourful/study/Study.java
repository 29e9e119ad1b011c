package dev.colourful.study;

import dev.colourful.support.Shard;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan, and the tallies of those of its batches that are done. Not safe for several threads. */
public final class Study {
    final Shard shard;
    final List<Batch> batches;
    final List<Tally> tallies;
    final BitSet done = new BitSet();
    private final StudyPlan plan;

    Study(StudyPlan plan, Shard shard) {
        this.plan = plan;
        this.shard = shard;
        batches = Batch.cut(plan);
        tallies = plan.cells().stream().map(cell -> new Tally()).toList();
    }

    public StudyPlan plan() {
        return plan;
    }

    /** The cells that stand beside the paper's tables. */
    public List<Result> results() {
        return all().filter(result -> result.cell().angle() == null).toList();
    }

    /** The cells of the narrowing tubes. */
    public List<Result> tubeResults() {
        return all().filter(result -> result.cell().angle() != null).toList();
    }

    private Stream<Result> all() {
        return IntStream.range(0, tallies.size())
                .mapToObj(i -> Result.of(plan, plan.cells().get(i), tallies.get(i)));
    }

    /** The solves of the whole study, in all its shards. */
    public long solvesPlanned() {
        return plan.cells().stream().mapToLong(StudyCell::samples).sum();
    }

    public long solvesDone() {
        return tallies.stream().mapToLong(Tally::samples).sum();
    }

    public boolean isComplete() {
        return done.cardinality() == batches.size();
    }

    /** This shard's batches that are still to do, in an order that fills all cells at the same pace. */
    List<Batch> remaining() {
        return batches.stream()
                .filter(batch -> shard.owns(batch.number()) && !done.get(batch.number()))
                .sorted(Comparator.comparingDouble(Batch::position))
                .toList();
    }

    /** A batch's cells share their generator, dimension and backend. */
    StudyCell firstCell(Batch batch) {
        return plan.cells().get(batch.cells().get(0));
    }

    /** Whether every cell has as many solves as the finished batches give it. */
    boolean addsUp() {
        long[] expected = new long[tallies.size()];
        done.stream().mapToObj(batches::get).forEach(batch -> {
            batch.cells()
                    .forEach(i -> expected[i] += batch.samplesOf(plan.cells().get(i)));
        });
        return IntStream.range(0, expected.length).allMatch(i -> tallies.get(i).samples() == expected[i]);
    }
}
